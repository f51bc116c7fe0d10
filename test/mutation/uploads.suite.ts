// As one file, they load the ground once for each mutant.
import '../main/ground/tables/steps.test'
import '../main/ground/tables/ownership.test'
import '../main/ground/tables/time-left.test'
