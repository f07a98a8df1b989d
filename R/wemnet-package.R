#' @keywords internal
#' @useDynLib wemnet, .registration = TRUE
#' @importFrom Rcpp sourceCpp
"_PACKAGE"
