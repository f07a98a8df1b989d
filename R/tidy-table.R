# Subsetting, renaming and binding keep the class of a result only while it is right.

# What the methods of each class cannot do without.
key_columns <- function(class) {
  switch(class,
    wemnet_sweep = run_identifiers(),
    wemnet_vertices = ,
    wemnet_spectrum = "degree",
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
  keys <- key_columns(class)
  is_right <- all(keys %in% names(result))
  if (is_right && class %in% c("wemnet_distribution", "wemnet_rich_club")) {
    shared <- intersect(names(result), names(origin))
    rows <- function(table) do.call(paste, unname(as.list(table)[shared]))
    is_right <- anyDuplicated(rows(result)) == 0 && all(rows(result) %in% rows(origin))
  }
  class(result) <- if (is_right) class(origin) else "data.frame"
  for (name in c("setting", "has_several_rows")) {
    attr(result, name) <- if (is_right) attr(origin, name)
  }
  result
}

subset_table <- function(x, ...) restore_table(NextMethod(), x)

rename_table <- function(x, value) restore_table(NextMethod(), x)

bind_tables <- function(...) {
  tables <- list(...)
  origin <- Find(function(x) any(startsWith(class(x), "wemnet_")), tables)
  if (inherits(origin, "wemnet_sweep")) {
    tables <- with_same_records(tables)
    several <- lapply(Filter(is.data.frame, tables), function(table) {
      attr(table, "has_several_rows") %||% if (anyDuplicated(table$seed) == 0) FALSE
    })
    attr(origin, "has_several_rows") <- if (length(unique(several)) == 1) several[[1]]
  }
  restore_table(do.call(rbind.data.frame, tables), origin)
}

reconstruct_table <- function(data, template) restore_table(as.data.frame(data), template)

#' @rawNamespace
#' S3method("[", wemnet_sweep, subset_table)
#' S3method("names<-", wemnet_sweep, rename_table)
#' S3method(rbind, wemnet_sweep, bind_tables)
#' S3method(dplyr::dplyr_reconstruct, wemnet_sweep, reconstruct_table)
#' S3method("[", wemnet_vertices, subset_table)
#' S3method("names<-", wemnet_vertices, rename_table)
#' S3method(rbind, wemnet_vertices, bind_tables)
#' S3method(dplyr::dplyr_reconstruct, wemnet_vertices, reconstruct_table)
#' S3method("[", wemnet_spectrum, subset_table)
#' S3method("names<-", wemnet_spectrum, rename_table)
#' S3method(rbind, wemnet_spectrum, bind_tables)
#' S3method(dplyr::dplyr_reconstruct, wemnet_spectrum, reconstruct_table)
#' S3method("[", wemnet_distribution, subset_table)
#' S3method("names<-", wemnet_distribution, rename_table)
#' S3method(rbind, wemnet_distribution, bind_tables)
#' S3method(dplyr::dplyr_reconstruct, wemnet_distribution, reconstruct_table)
#' S3method("[", wemnet_theory, subset_table)
#' S3method("names<-", wemnet_theory, rename_table)
#' S3method(rbind, wemnet_theory, bind_tables)
#' S3method(dplyr::dplyr_reconstruct, wemnet_theory, reconstruct_table)
#' S3method("[", wemnet_rich_club, subset_table)
#' S3method("names<-", wemnet_rich_club, rename_table)
#' S3method(rbind, wemnet_rich_club, bind_tables)
#' S3method(dplyr::dplyr_reconstruct, wemnet_rich_club, reconstruct_table)
NULL
