# A plain data frame, with a class for its methods.
new_table <- function(columns, class, ...) {
  vctrs::new_data_frame(columns, n = NROW(columns[[1]]), ..., class = class)
}

# Taking columns out of a table keeps its class, so methods look before they work.
check_columns <- function(x, columns, name = "x") {
  absent <- setdiff(columns, names(x))
  if (length(absent) > 0) {
    abort("`", name, "` lacks the columns ", show_values(absent), ".")
  }
}

varying_columns <- function(x, columns) {
  Filter(function(column) length(unique(x[[column]])) > 1, columns)
}
