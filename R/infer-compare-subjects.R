# The comparison of two lists, with a network per subject.

compare_subjects <- function(sides, weights, scoring, testing, paired) {
  groups <- Map(measure_subjects, sides, names(sides), list(weights), list(scoring))
  check_comparable(c(groups$x$recipes, groups$y$recipes), scoring)
  x <- groups$x$coefficients
  y <- groups$y$coefficients
  partners <- match_subjects(x, y, paired)
  warn_of_unequal_data(groups$x$amounts, groups$y$amounts, partners, groups$x$unit)
  design <- design_of(x, y, partners)
  warn_if_few_ways(design$log_ways, design$verb, testing$alternative)
  null <- new_null(
    "subjects", design$title, "the coefficient of each network",
    about = c(
      "Tested: whether the mean coefficients would differ among further subjects.",
      paste(
        "Assumed: the subjects are independent, and have about as much data in `x` as in",
        "`y`."
      )
    ),
    all_changes(FALSE), keeps_strengths = TRUE, is_chain = FALSE,
    is_fixed = design$stderr == 0, sampler = design$draw, build = NULL
  )
  plan <- new_plan(null, "R", testing, seed = NULL)
  estimate <- c("mean r^w of x" = mean(x), "mean r^w of y" = mean(y))
  null_values <- c(repeat_measure(plan$count, 1, function(place) design$draw()))
  test <- new_test(difference_of(estimate), null_values, plan, "", NULL, scale = 1)
  test$null.value[] <- 0
  c(test, list(estimate = estimate), design[c("stderr", "df")])
}

measure_subjects <- function(subjects, name, weights, scoring) {
  subjects <- networks_in(subjects, name)
  if (length(subjects) < 2) {
    wemnet_abort(
      "`", name, "` must have two subjects at least. To compare single networks, give ",
      "them without a list."
    )
  }
  measured <- map_elements(subjects, name, function(subject) {
    side <- score_side(subject, name, weights, scoring)
    list(
      coefficient = coefficient_to_compare(side$scored, name),
      recipe = recipe_of(side$input, side$scored$network$directed),
      amount = amount_of_data(side$input)
    )
  })
  places <- paste0(name, "[[", seq_along(measured), "]]")
  list(
    coefficients = vapply(measured, `[[`, numeric(1), "coefficient"),
    amounts = vapply(measured, `[[`, numeric(1), "amount"),
    unit = names(measured[[1]]$amount),
    recipes = stats::setNames(lapply(measured, `[[`, "recipe"), places)
  )
}

# The place in `y` of each subject of `x`, or NULL if they are not paired.
match_subjects <- function(x, y, paired) {
  are_named <- rlang::is_dictionaryish(x) && rlang::is_dictionaryish(y)
  has_same_names <- are_named && setequal(names(x), names(y))
  if (!(paired %||% has_same_names)) {
    return(NULL)
  }
  if (has_same_names) {
    if (is.null(paired)) {
      wemnet_inform("`x` and `y` have the same names, so they are paired (`paired`).")
    }
    return(match(names(x), names(y)))
  }
  if (are_named && any(names(x) %in% names(y))) {
    alone <- c(setdiff(names(x), names(y)), setdiff(names(y), names(x)))
    wemnet_abort(
      "`paired` is TRUE, but only one of `x` and `y` has ", show_values(alone), "."
    )
  }
  if (length(x) != length(y)) {
    wemnet_abort(
      "`paired` is TRUE, but `x` has ", length(x), " subjects and `y` has ", length(y),
      "."
    )
  }
  seq_along(x)
}

# In both designs, draw() gives a difference as the null allows it.
design_of <- function(x, y, partners) {
  if (is.null(partners)) two_groups(x, y) else pairs_of(x - y[partners])
}

two_groups <- function(x, y) {
  sizes <- c(length(x), length(y))
  variances <- function(x, y) c(stats::var(x), stats::var(y)) / sizes
  own <- variances(x, y)
  stderr <- sqrt(sum(own))
  draw <- function() {
    dealt <- sample(c(x, y))
    first <- dealt[seq_along(x)]
    second <- dealt[-seq_along(x)]
    # Welch's t, times the observed standard error.
    stretch <- if (stderr > 0) stderr / sqrt(sum(variances(first, second))) else 1
    (mean(first) - mean(second)) * stretch
  }
  list(
    title = "subjects permuted between the lists", verb = "divide the subjects",
    draw = draw, log_ways = lchoose(sum(sizes), sizes[1]), stderr = stderr,
    df = if (stderr > 0) stderr^4 / sum(own^2 / (sizes - 1)) else Inf
  )
}

pairs_of <- function(differences) {
  count <- length(differences)
  list(
    title = "signs flipped within subjects", verb = "flip the signs of the subjects",
    draw = function() mean(differences * sample(c(-1, 1), count, replace = TRUE)),
    log_ways = count * log(2), stderr = stats::sd(differences) / sqrt(count),
    df = count - 1
  )
}

# How much a network rests on, named for its unit.
amount_of_data <- function(input) {
  if (input$kind == "graph") {
    return(c(vertices = as.double(input$network$vertex_count)))
  }
  observations <- input$given
  rows <- if (input$kind == "series") {
    runs <- rows_by_stratum(observations, NULL)
    observations$rows / points_per_independent(longest_run(observations, runs))
  } else if (!is.null(observations$clusters)) {
    vctrs::vec_unique_count(observations$clusters)
  } else {
    sum(observations$data$counts %||% observations$rows)
  }
  c("independent rows" = as.double(rows))
}

warn_of_unequal_data <- function(x, y, partners, unit) {
  if (amounts_differ(x, y, partners)) {
    wemnet_warn(
      "The subjects of `x` have about ", signif(mean(x), 2), " ", unit, " each, and ",
      "those of `y` ", signif(mean(y), 2), ". That alone changes the coefficient, so a ",
      "difference may mean nothing else. Cut the data to equal amounts; smoother series ",
      "count for less.",
      class = "wemnet_unequal_data"
    )
  }
}

# Whether they differ by over a tenth, and by more than chance.
amounts_differ <- function(x, y, partners = NULL) {
  x <- log(x)
  y <- log(y)
  design <- design_of(x, y, partners)
  abs(mean(x) - mean(y)) > max(log(1.1), stats::qt(0.975, design$df) * design$stderr)
}
