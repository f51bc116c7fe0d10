// The runner takes one file.
import '../main/ground/tables/steps.test'
import '../main/ground/tables/ownership.test'
import '../main/ground/tables/time-left.test'
import '../main/ground/tables/interference.test'
import '../main/ground/tables/losses.test'
import '../main/ground/tables/endings.test'
