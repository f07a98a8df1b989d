# More studies in the form of studies.R, whose records need explaining. `told` has the
# arguments of as_observations() that explain them, and `untold` takes its place to show
# what happens without.

# Badges record a contact every 20 seconds while it lasts, over a week. Busy people may
# also be `talkative`, and both badges may record it.
burst_study <- function(values, talkative = 0, both_record = FALSE, n = 50) {
  list(
    values = values, untold = list(gap = NA),
    population = function() {
      busy <- stats::rlnorm(n, 0, 0.6)
      data.frame(
        name = seq_len(n), busy = busy, age = log(busy) + stats::rnorm(n, 0, 0.5),
        talk = busy^talkative
      )
    },
    observe = function(who, effect, told = list(gap = 20)) {
      trait <- if (values == "age") who$age else log(who$busy)
      rate <- outer(who$busy, who$busy) * exp(-effect * abs(outer(trait, trait, "-")))
      pairs <- arrayInd(sample.int(n^2, 1200, TRUE, rate * (1 - diag(n))), c(n, n))
      usual <- 3 * who$talk[pairs[, 1]] * who$talk[pairs[, 2]]
      lasts <- ceiling(usual * stats::rlnorm(1200, -0.3, 1))
      records <- data.frame(
        from = rep(pairs[, 1], lasts), to = rep(pairs[, 2], lasts),
        time = 20 * sequence(lasts, sample.int(30000, 1200, TRUE))
      )
      if (both_record) {
        records <- rbind(records, stats::setNames(records[c(2, 1, 3)], names(records)))
      }
      rlang::exec(
        as_observations, records, "events",
        directed = FALSE, vertices = who, time = "time", !!!told
      )
    }
  )
}

# Visits of 30 kinds of bee to 20 kinds of flower, by how common each is. With an effect,
# long tongues prefer deep flowers, or common bees rare flowers.
web_study <- function(values, visits = 3000) {
  list(
    values = values, effect = 0.4,
    population = function() {
      size <- stats::rnorm(50)
      type <- seq_len(50) > 30
      data.frame(
        name = paste0(ifelse(type, "flower", "bee"), 1:50), type = type,
        common = exp(0.5 * size + stats::rnorm(50)), length = 4 + 12 * type + size
      )
    },
    observe = function(who, effect) {
      trait <- if (values == "length") who$length - 12 * who$type else log(who$common)
      apart <- abs(outer(trait[!who$type], trait[who$type], "-"))
      rate <- outer(who$common[!who$type], who$common[who$type]) * exp(-effect * apart)
      web <- matrix(stats::rpois(600, visits * rate / sum(rate)), 30)
      dimnames(web) <- unname(split(who$name, who$type))
      as_observations(web, "events", vertices = who)
    }
  )
}

# The same web, but a bee that has found a flower visits it several times in a row. A row
# counts the visits of one such bout.
foraging_study <- list(
  values = "strength", effect = 0.6, untold = list(cluster = NULL),
  population = web_study("strength")$population,
  observe = function(who, effect, told = list(cluster = seq_len(nrow(bouts)))) {
    bouts <- igraph::as_data_frame(web_study("strength", 1000)$observe(who, effect)$graph)
    bouts <- bouts[rep(seq_len(nrow(bouts)), bouts$weight), 1:2]
    bouts$visits <- 1 + stats::rgeom(nrow(bouts), 0.25)
    rlang::exec(
      as_observations, bouts, "events", count = "visits", vertices = who, !!!told
    )
  }
)

# A gathering lasts for a bout of several scans, each of which misses a fifth of those
# who are there.
bout_study <- function(values, bias = 1, ...) {
  list(
    values = values, untold = list(cluster = NULL), ...,
    population = function() animals(bias),
    observe = function(who, effect, told = list(cluster = bout)) {
      trait <- if (values == "degree") scale(log(who$visible)) else who[[values]]
      present <- gatherings(who, function(host) exp(-effect * abs(trait - trait[host])))
      bout <- rep(seq_len(200), 1 + stats::rgeom(200, 0.25))
      seen <- present[bout, ] * (stats::runif(length(bout) * nrow(who)) < 0.8)
      rlang::exec(as_observations, seen, "groups", vertices = who, !!!told)
    }
  )
}

# Of a list of 200 genes, 20 were measured. They share a signal, and are of other kinds
# than the rest. With an effect, those of one kind share a second signal.
panel_study <- list(
  values = "kind",
  population = function() {
    is_measured <- seq_len(200) <= 20
    kind <- ifelse(is_measured, 0:1, stats::runif(200) < 0.05)
    data.frame(name = paste0("gene", 1:200), kind = kind)
  },
  observe = function(who, effect) {
    signals <- matrix(stats::rnorm(3 * 40), 40)
    x <- matrix(stats::rnorm(20 * 40), 40, dimnames = list(NULL, who$name[1:20])) +
      0.7 * signals[, 3] + 0.4 * effect * signals[, 1 + who$kind[1:20]]
    as_observations(x, "samples", sign = "positive", vertices = who)
  }
)

# 15 subjects give 3 or 4 samples each, and differ in every variable.
subject_study <- list(
  values = "degree", untold = list(cluster = NULL),
  population = variable_study("samples", stats::rnorm, 0.05, 25)$population,
  observe = function(who, effect, told = list(cluster = subject)) {
    subject <- rep(1:15, rep_len(3:4, 15))
    noise <- function() stats::rnorm(15)[subject] + 0.5 * stats::rnorm(length(subject))
    x <- replicate(nrow(who), noise()) + 2 * effect * replicate(40, noise())[, who$module]
    rlang::exec(as_observations, x, "samples", sign = "positive", density = 0.05, !!!told)
  }
)

# Reads of 60 taxa in 40 samples, each sequenced to a depth of its own. `transform` is
# what the user does to them. With an effect, taxa vary together in modules.
sequencing_study <- function(transform, method) {
  list(
    values = "degree",
    population = function() {
      who <- variable_study("samples", stats::rnorm, 0.05, 40)$population()
      cbind(who, common = stats::rnorm(nrow(who), 0, 1.5))
    },
    observe = function(who, effect) {
      noise <- function(columns) matrix(stats::rnorm(40 * columns), 40)
      amounts <- exp(
        (noise(nrow(who)) + 2 * effect * noise(40)[, who$module]) / sqrt(1 + 4 * effect) +
          rep(who$common, each = 40)
      )
      reads <- t(apply(amounts, 1, function(amount) {
        stats::rmultinom(1, stats::rlnorm(1, 8.5, 0.6), amount)
      }))
      as_observations(
        transform(reads), "samples",
        method = method, sign = "positive", density = 0.05, na.rm = TRUE
      )
    }
  )
}

# A few groups are seen on each day, among those who are around on that day.
daily_study <- function(groups_a_day) {
  days <- 180 / groups_a_day
  list(
    values = "age",
    population = function() {
      structure(animals(), is_around = matrix(stats::runif(50 * days) < 0.6, 50))
    },
    observe = function(who, effect) {
      seen <- lapply(seq_len(days), function(day) {
        gatherings(who, count = groups_a_day, function(host) {
          attr(who, "is_around")[, day] * exp(-effect * abs(who$age - who$age[host]))
        })
      })
      as_observations(
        do.call(rbind, seen), "groups",
        vertices = who, strata = rep(seq_len(days), each = groups_a_day)
      )
    }
  )
}

centred_log_ratios <- function(reads) log(reads + 1) - rowMeans(log(reads + 1))

record_studies <- list(
  "bursts of records" = burst_study("strength"),
  "bursts, recorded by both badges" = burst_study("degree", both_record = TRUE),
  "bursts, and the busy talk longer" = burst_study("strength", talkative = 0.5),
  "the same, by age" = burst_study("age", talkative = 0.5),
  "a web of counts" = web_study("strength"),
  "the same, by length of tongue and flower" = web_study("length"),
  "bouts of sightings" = bout_study("degree", effect = 2),
  "bouts, and one sex seen more" = bout_study("sex", bias = 3),
  "several samples of each subject" = subject_study,
  "180 of 200 variables not measured" = panel_study,
  "sequencing: proportions, by ranks" =
    sequencing_study(function(reads) reads / rowSums(reads), "spearman"),
  "sequencing: centred log-ratios" = sequencing_study(centred_log_ratios, "pearson"),
  "counts of visits that come in bouts" = foraging_study,
  "strata of three groups" = daily_study(3),
  "strata of two groups" = daily_study(2)
)

without_telling <- function(study) {
  observe <- study$observe
  study$observe <- function(who, effect) observe(who, effect, study$untold)
  study
}
