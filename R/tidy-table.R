# Subsetting, renaming and binding keep the class of a result only while it is right.

# What the methods of each class cannot do without.
key_columns <- function() {
  list(
    wemnet_sweep = run_identifiers,
    wemnet_vertices = "degree", wemnet_spectrum = "degree",
    wemnet_distribution = c("lower", "upper"),
    wemnet_theory = c(model_names, "t", "gamma_s", "gamma_w", "gamma_w_published"),
    wemnet_rich_club = c("threshold", "phi", "null_mean", "null_lower", "null_upper")
  )
}

# `result`, which was made from `origin`, with the class of that only if its methods
# are still right. The rows of a distribution or a rich club make one curve.
restore_table <- function(result, origin) {
  if (!is.data.frame(result)) {
    return(result)
  }
  class <- grep("^wemnet_", class(origin), value = TRUE)[1]
  needed <- c(key_columns()[[class]], intersect("network", names(origin)))
  if (class == "wemnet_sweep") needed <- union(needed, setting_columns(origin))
  is_right <- all(needed %in% names(result))
  if (is_right && class %in% c("wemnet_distribution", "wemnet_rich_club")) {
    shared <- intersect(names(result), names(origin))
    rows <- function(table) do.call(paste, unname(as.list(table)[shared]))
    is_right <- anyDuplicated(rows(result)) == 0 && all(rows(result) %in% rows(origin))
  }
  has_seeds <- class == "wemnet_sweep" && "seed" %in% names(result)
  plain <- c(if (has_seeds) "wemnet_seeds", "data.frame")
  class(result) <- if (is_right) class(origin) else plain
  for (name in c("setting", "has_several_rows", "about")) {
    attr(result, name) <- if (is_right) attr(origin, name)
  }
  result
}

subset_table <- function(x, ...) restore_table(NextMethod(), x)

#' @export
`[.wemnet_history` <- function(x, ...) {
  result <- NextMethod()
  if (is.data.frame(result)) attr(result, "arrivals") <- attr(x, "arrivals")
  result
}

rename_table <- function(x, value) restore_table(NextMethod(), x)

bind_tables <- function(...) {
  tables <- list(...)
  origin <- Find(function(x) any(startsWith(class(x), "wemnet_")), tables)
  if (inherits(origin, "wemnet_sweep")) {
    tables <- with_same_records(with_same_rules(tables))
    several <- lapply(Filter(is.data.frame, tables), function(table) {
      attr(table, "has_several_rows") %||% if (anyDuplicated(table$seed) == 0) FALSE
    })
    attr(origin, "has_several_rows") <- if (length(unique(several)) == 1) several[[1]]
  }
  restore_table(do.call(rbind.data.frame, tables), origin)
}

# A sweep that names no rule has the paper's.
with_same_rules <- function(tables) {
  names_rules <- function(table) all(rule_names %in% names(table))
  if (!any(vapply(tables, names_rules, logical(1)))) {
    return(tables)
  }
  lapply(tables, function(table) {
    lacks_rules <- is.data.frame(table) && !any(rule_names %in% names(table))
    if (lacks_rules && nrow(table) > 0) table[rule_names] <- paper_rules
    table
  })
}

# Sweeps from wemnet 0.1.0 lack the columns that later ones record.
with_same_records <- function(tables) {
  wanted <- intersect(record_columns, unlist(lapply(tables, names)))
  lapply(tables, function(table) {
    if (is.data.frame(table) && nrow(table) > 0 && "seed" %in% names(table)) {
      run <- vctrs::vec_group_id(table$seed)
      defaults <- list(measure_row = occurrence(run), generator_version = 1L)
      for (name in setdiff(wanted, names(table))) table[[name]] <- defaults[[name]]
    }
    table
  })
}

reconstruct_table <- function(data, template) restore_table(as.data.frame(data), template)

#' @evalNamespace table_method_directives()
NULL

table_method_directives <- function() {
  methods <- c(
    "\"[\"" = "subset_table", "\"names<-\"" = "rename_table", rbind = "bind_tables",
    "dplyr::dplyr_reconstruct" = "reconstruct_table"
  )
  classes <- rep(names(key_columns()), each = length(methods))
  sprintf("S3method(%s, %s, %s)", names(methods), classes, methods)
}
