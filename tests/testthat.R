library(testthat)
library(wemnet)

test_check("wemnet")
