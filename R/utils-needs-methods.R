# The user's methods that their code can dispatch to. A method counts if the code names
# its generic, or can meet its class. Any other may name a large variable, or change
# between two calls, without any bearing.

# These only show a value, so both their name and the class must be there.
display_generics <- c("print", "plot", "show")

# A function that says whether the code can reach the method of a generic for a class.
dispatch_rule <- function(reach) {
  generics <- c(called_names(reach), mentioned(reach, "string"), "Ops", "Math", "Summary")
  if ("capture.output" %in% generics) generics <- c(generics, display_generics)
  classes <- reachable_classes(reach)
  function(generic, class) {
    signs <- (generic %in% generics) + (class %in% classes)
    signs >= ifelse(generic %in% display_generics, 2, 1)
  }
}

# The classes that the code names or holds, and those that R and its packages make.
reachable_classes <- function(reach) {
  packages <- union(c("stats", "igraph", "wemnet"), reach$packages)
  loaded <- setdiff(intersect(packages, loadedNamespaces()), "base")
  of_packages <- lapply(loaded, function(x) {
    as.character(getNamespaceInfo(x, "S3methods")[, 2])
  })
  c(
    mentioned(reach, c("string", "class")), unlist(of_packages),
    .S3_methods_table[, "class"], "double", "integer", "logical", "ANY", "missing"
  )
}

reach_s3_methods <- function(reach) {
  can_dispatch <- dispatch_rule(reach)
  is_reached <- function(name, scope) {
    dots <- setdiff(which(strsplit(name, "")[[1]] == "."), 1)
    generic <- substring(name, 1, dots - 1)
    can <- can_dispatch(generic, substring(name, dots + 1))
    any(can & generic %in% called_names(reach)) || (any(can) && is_s3_method(name, scope))
  }
  for (scope in reach$scopes) {
    names <- grep(".[.].", own_names(scope), value = TRUE)
    names <- Filter(function(name) is_reached(name, scope), names)
    lapply(names, reach_name, scope, reach, is_called = TRUE)
  }
  registered <- list2env(as.list(registered_methods()), parent = globalenv())
  for (name in Filter(function(name) is_reached(name, registered), ls(registered))) {
    method <- mget(name, registered)
    add_hidden_input(reach, paste("method", name), method[[1]], method)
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
    Filter(is_from_script, methods)
  }))
}

is_from_script <- function(x) {
  rlang::is_closure(x) && identical(topenv(environment(x)), globalenv()) &&
    rlang::env_inherits(rlang::env(environment(x)), globalenv())
}

# setClass() and setMethod() leave their definitions in hidden global variables.
reach_s4_methods <- function(reach) {
  hidden <- mget(s4_variables(), globalenv())
  for (variable in intersect(names(hidden), paste0(".__C__", reachable_classes(reach)))) {
    class <- hidden[[variable]]
    parts <- list(class@slots, class@prototype, class@validity, names(class@contains))
    add_hidden_input(reach, paste("class", class@className), parts, hidden[variable])
  }
  can_dispatch <- dispatch_rule(reach)
  for (variable in grep("^[.]__T__", names(hidden), value = TRUE)) {
    generic <- sub("^[.]__T__(.*):[^:]*$", "\\1", variable)
    for (method in as.list(hidden[[variable]], sorted = TRUE)) {
      name <- paste0("method ", generic, "(", toString(method@defined), ")")
      is_reached <- all(can_dispatch(generic, method@defined))
      if (is_reached) add_hidden_input(reach, name, method, hidden[variable])
    }
  }
}

s4_variables <- function() ls(globalenv(), all.names = TRUE, pattern = "^[.]__[CT]__")

# On a worker, those take effect only once they are read.
load_s4_methods <- function() {
  if (length(s4_variables()) > 0) methods::cacheMetaData(globalenv())
}
