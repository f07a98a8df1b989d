# The data frames that the package returns.

# A plain data frame, with a class for its methods.
new_table <- function(columns, class, ...) {
  vctrs::new_data_frame(columns, n = NROW(columns[[1]]), ..., class = class)
}

# A column can also be lost by renaming, so methods look before they work.
check_columns <- function(x, columns, name = "x") {
  absent <- setdiff(columns, names(x))
  if (length(absent) > 0) {
    wemnet_abort("`", name, "` lacks the columns ", show_values(absent), ".")
  }
}

# For each element, how often its value has come up so far.
occurrence <- function(group) {
  replace(integer(length(group)), order(group), sequence(tabulate(group)))
}

# One long data frame from a table per network.
stack_tables <- function(tables) {
  plain <- lapply(unname(tables), function(table) list2DF(lapply(table, identity)))
  data.frame(
    network = rep(network_labels(tables), vctrs::list_sizes(plain)),
    with_wemnet_errors(do.call(vctrs::vec_rbind, plain))
  )
}
