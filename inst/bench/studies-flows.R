flow_studies <- list()
