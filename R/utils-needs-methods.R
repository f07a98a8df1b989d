# The user's methods that their code can dispatch to. A method counts if the code names
# its generic, or can meet its class. Any other may name a large variable, or change
# between two calls, without any bearing.

# These only show a value, so both their name and the class must be there.
display_generics <- c("print", "plot", "show")

named_generics <- function(reach) {
  names <- c(called_names(reach), mentioned(reach, "string"))
  c(names, "Ops", "Math", "Summary", if ("capture.output" %in% names) display_generics)
}

# The classes that the code names or holds, and those that R and its packages make.
reachable_classes <- function(reach) {
  packages <- union(c("stats", "igraph", "wemnet"), reach$packages)
  of_packages <- lapply(setdiff(intersect(packages, loadedNamespaces()), "base"), function(x) {
    as.character(getNamespaceInfo(x, "S3methods")[, 2])
  })
  c(
    mentioned(reach, c("string", "class")), unlist(of_packages), .S3_methods_table[, "class"],
    "double", "integer", "logical", "ANY"
  )
}

reach_s3_methods <- function(reach) {
  generics <- named_generics(reach)
  classes <- reachable_classes(reach)
  can_dispatch <- function(name, scope) {
    dots <- setdiff(which(strsplit(name, "")[[1]] == "."), 1)
    generic <- substring(name, 1, dots - 1)
    is_named <- generic %in% generics
    is_met <- substring(name, dots + 1) %in% classes
    is_reached <- ifelse(generic %in% display_generics, is_named & is_met, is_named | is_met)
    any(is_reached & is_named) || (any(is_reached) && is_s3_method(name, scope))
  }
  for (scope in reach$scopes) {
    for (name in grep(".[.].", own_names(scope), value = TRUE)) {
      if (can_dispatch(name, scope)) reach_name(name, scope, reach, is_called = TRUE)
    }
  }
  registered <- registered_methods()
  for (name in names(registered)) {
    is_reached <- can_dispatch(name, list2env(registered[name], parent = globalenv()))
    if (is_reached && is_first_visit(reach, emptyenv(), name)) {
      reach$globals[name] <- registered[name]
      add_input(reach, paste("method", name), registered[[name]])
    }
  }
}

is_s3_method <- function(name, scope) {
  isTRUE(try(suppressWarnings(utils::isS3method(name, envir = scope)), silent = TRUE))
}

# What the user has passed to registerS3method(). Packages' methods mostly wait unloaded.
registered_methods <- function() {
  do.call(c, lapply(loadedNamespaces(), function(package) {
    table <- asNamespace(package)[[".__S3MethodsTable__."]] %||% emptyenv()
    names <- grep(".[.].", names(table), value = TRUE)
    methods <- mget(names[!rlang::env_binding_are_lazy(table, names)], table)
    methods <- Filter(rlang::is_closure, methods)
    Filter(function(method) identical(topenv(environment(method)), globalenv()), methods)
  }))
}

# setClass() and setMethod() leave their definitions in hidden global variables.
reach_s4_methods <- function(reach) {
  hidden <- ls(globalenv(), all.names = TRUE, pattern = "^[.]__[CT]__")
  generics <- named_generics(reach)
  classes <- reachable_classes(reach)
  add <- function(name, value, variable) {
    if (is_first_visit(reach, emptyenv(), name)) {
      reach$globals[variable] <- mget(variable, globalenv())
      add_input(reach, name, value)
    }
  }
  for (variable in intersect(hidden, paste0(".__C__", classes))) {
    class <- globalenv()[[variable]]
    definition <- list(
      class@slots, class@prototype, class@validity, names(class@contains)
    )
    add(paste("class", class@className), definition, variable)
  }
  for (variable in hidden[startsWith(hidden, ".__T__")]) {
    generic <- sub("^[.]__T__(.*):[^:]*$", "\\1", variable)
    for (method in as.list(globalenv()[[variable]], sorted = TRUE)) {
      fits_class <- all(method@defined %in% c(classes, "missing"))
      if (generic %in% generics || fits_class && !generic %in% display_generics) {
        signature <- paste(method@defined, collapse = ", ")
        add(paste0("method ", generic, "(", signature, ")"), method, variable)
      }
    }
  }
}

# On a worker, the hidden variables take effect only once they are read.
load_s4_methods <- function() {
  if (length(ls(globalenv(), all.names = TRUE, pattern = "^[.]__[CT]__")) > 0) {
    methods::cacheMetaData(globalenv())
  }
}
