# The arguments that change the paper's rules.

# `rules` is a list by `rule_names`. They are kept to the 15 digits of a CSV file, since a
# power that seq() left a hair off 1 would otherwise regrow by another sampler.
check_rules <- function(rules, several = FALSE) {
  check <- function(name, ...) {
    numbers <- check_number(rules[[name]], ..., several = several, name = name)
    as.double(sprintf("%.15g", numbers + 0))
  }
  rules <- list(
    power = check("power"), appeal = check("appeal", min = 0),
    weight_power = check("weight_power"), inner = check("inner", min = 0)
  )
  is_in_range <- rules$appeal == 0 | abs(log10(rules$appeal)) <= 300
  check_that(rules$appeal, all(is_in_range), "0, or from 1e-300 to 1e300", "appeal")
  rules
}

changed_rules <- function(setting) {
  rules <- setting[names(setting) %in% rule_names]
  rules[!as.logical(Map(identical, rules, paper_rules[names(rules)]))]
}

# A fitness of 1 for all is the paper's rule, and gives the paper's graph for a seed.
with_sequences <- function(growth, fitness, out_seq) {
  if (!is.null(fitness)) {
    check_length(fitness, growth$n, "`fitness`", "vertex of the final network")
    fitness <- check_number(fitness, min = 0, several = TRUE)
    if (any(fitness != 1)) growth$fitness <- fitness
  }
  if (!is.null(out_seq)) {
    steps <- growth$n - growth$start_vertices
    check_length(out_seq, steps, "`out_seq`", "vertex that is added")
    if (steps > 0) {
      growth$out_seq <- check_number(out_seq, min = 0, whole = TRUE, several = TRUE)
    }
  }
  growth
}

sequence_names <- c("fitness", "out_seq")

wider_rules_of <- function(growth) {
  names(growth)[names(growth) %in% c(rule_names, sequence_names)]
}

has_wider_rules <- function(growth) length(wider_rules_of(growth)) > 0

# The core keeps each power of a strength or a weight from 2^-1000 to 2^1000.
check_powers <- function(growth, start) {
  if (!has_wider_rules(growth)) {
    return(invisible())
  }
  extremes <- extremes_cpp(growth, start$weights)
  check <- function(name, quantity, largest) {
    power <- growth[[name]] %||% 1
    sizes <- c(extremes$lightest, largest)
    bits <- abs(log2(sizes))
    if (abs(power) * max(bits) > 1000) {
      wemnet_abort(
        "`", name, "` (", show_values(power), ") would overflow, since a ", quantity,
        " may reach ", format(sizes[which.max(bits)], digits = 3), ". With ",
        describe_setting(growth), ", its size can be at most ",
        floor(1e4 / max(bits)) / 10, "."
      )
    }
  }
  check("power", "strength", extremes$strongest)
  check("weight_power", "weight", extremes$heaviest)
}
