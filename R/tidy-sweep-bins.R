# Whether the groups of a summary are the same bins in all runs of a setting.

# Warns if they are not.
check_common_bins <- function(table, run, by) {
  places <- intersect(by, c("lower", "upper", "strength", "weight", "degree"))
  is_binned <- length(places) > 0 && (
    any(c("lower", "upper") %in% by) ||
      any(c("count", "density", "ccdf", "probability") %in% names(table))
  )
  sets <- c(setting_columns(table), setdiff(by, places))
  fault <- if (!is_binned) {
    NULL
  } else if (is.numeric(table[["lower"]]) && is.numeric(table[["upper"]])) {
    fault_of_edges(table, sets, places)
  } else if (any(c("density", "ccdf") %in% names(table))) {
    fault_of_rows(table, run, sets, places)
  }
  if (!is.null(fault)) {
    wemnet_warn(fault, class = c("wemnet_different_bins", "wemnet_incomplete_groups"))
  }
  is.null(fault)
}

different_bins <- paste(
  "The runs have different bins, so these means are wrong. Give all runs the same edges,",
  "as in `measure = function(g) strength_distribution(g, bins = c(0, 2^(0:20)))`, and",
  "summarise with `by = \"lower\"`."
)

fault_of_edges <- function(table, sets, places) {
  edges <- c(sets, "lower", "upper")
  bins <- vctrs::vec_unique(table[!is.na(table$lower), union(edges, places)])
  bins <- vctrs::vec_sort(bins)
  follows <- duplicated(vctrs::vec_group_id(bins[sets]))[-1]
  # The edges of bins for fractions are moved by a hair.
  overlaps <- which(follows & bins$lower[-1] < utils::head(bins$upper, -1) * (1 - 1e-6))
  is_same_bin <- duplicated(vctrs::vec_group_id(bins[edges]))[-1]
  if (!all(is_same_bin[overlaps])) {
    different_bins
  } else if (length(overlaps) > 0) {
    paste0(
      "The ", show_values(places), " of a bin differs between runs, so these means are ",
      "wrong. Summarise with `by = \"lower\"`."
    )
  }
}

# A distribution has a row for every bin, even an empty one.
fault_of_rows <- function(table, run, sets, places) {
  is_ok <- table$status == "ok"
  set <- vctrs::vec_group_id(table[is_ok, sets])
  group <- vctrs::vec_group_id(table[is_ok, c(sets, places)])
  runs <- tabulate(set[!duplicated(cbind(set, run[is_ok]))])
  if (any(tabulate(group)[group] < runs[set])) different_bins
}
