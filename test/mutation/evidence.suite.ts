// The runner takes one file.
import '../main/ground/evidence/evidence.test'
import '../main/ground/commanding/answers.test'
import '../main/ground/commanding/effects.test'
import '../main/ground/commanding/recorded.test'
import '../main/ground/commanding/runs.test'
import '../main/ground/commanding/stored-fates.test'
