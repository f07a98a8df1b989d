coefficient_for_seed <- function(seed) .Call("grown_coefficient", seed)
