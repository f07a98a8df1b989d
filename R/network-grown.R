# The graph attributes by which a grown network says where it came from.

wem_name <- "Weight Evolution Model"
bbv_name <- "Barrat-Barthelemy-Vespignani model"
model_names <- c("p", "q", "theta", "w0")

is_wem <- function(network) identical(network$graph_attributes[["name"]], wem_name)

# A changed copy of such a network must not keep the parameters that it was grown with.
is_grown <- function(network) {
  isTRUE(network$graph_attributes[["name"]][1] %in% c(wem_name, bbv_name))
}
