trait_studies <- list()
