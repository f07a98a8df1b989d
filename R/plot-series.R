# What a panel shows: points, lines and bands, each with its style.

# From Okabe and Ito's palette for colour-blind readers. Symbols differ as well.
plain_style <- list(col = "#0072B2", pch = 1)
weighted_style <- list(col = "#D55E00", pch = 17)
theory_style <- list(col = "#000000", type = "l", lty = 1)
observed_line <- list(col = weighted_style$col, type = "l", lty = 1, lwd = 3)

# One set of points or one line. `error` is the half-height of error bars. Only a series
# that `is_data`, and not a theory or a null model, sets the limits and takes the user's
# styles.
new_series <- function(x, y, label, style, ..., error = NULL, is_data = TRUE) {
  defaults <- list(type = "p", pch = NA, lty = 0, lwd = 1.5, cex = 0.8)
  style <- Reduce(utils::modifyList, list(style, list(...)), defaults)
  list(x = x, y = y, label = label, style = style, error = error, is_data = is_data)
}

# A line in a shaded band.
new_band <- function(x, y, lower, upper, label) {
  line <- list(col = plain_style$col, type = "l", lty = 1)
  c(
    new_series(x, y, label, line, is_data = FALSE),
    list(band = list(x = c(x, rev(x)), y = c(lower, rev(upper))))
  )
}

# An entry of the legend, with nothing to draw.
new_key <- function(label, style) {
  new_series(double(), double(), label, style, is_data = FALSE)
}

style_arguments <- c("col", "pch", "lty", "lwd", "cex", "type")

# The user's styles go to the series of data in turn.
restyle <- function(series, given) {
  styles <- given[names(given) %in% style_arguments & lengths(given) > 0]
  data <- which(vapply(series, `[[`, NA, "is_data"))
  series[data] <- Map(function(one, place) {
    chosen <- lapply(styles, function(values) rep_len(values, length(data))[place])
    one$style <- utils::modifyList(one$style, chosen)
    if (one$style$type != "p" && identical(one$style$lty, 0)) one$style$lty <- 1
    one
  }, series[data], seq_along(data))
  series
}

# The series_of(rows) of several `networks`, with a colour for each network. The legend
# names up to eight networks, and explains the symbols once, in grey.
series_of_networks <- function(networks, series_of, given) {
  count <- length(networks)
  colours <- rep_len(given[["col"]] %||% network_colours(count), count)
  coloured <- Map(function(rows, colour, is_first) {
    lapply(unname(restyle(series_of(rows), given)), function(one) {
      one$style$col <- colour
      one$key_colour <- "grey30"
      replace(one, "label", list(if (is_first) one$label))
    })
  }, networks, colours, seq_along(networks) == 1)
  keys <- if (count <= 8) {
    Map(function(name, colour) {
      new_key(name, list(col = colour, pch = 15))
    }, names(networks), colours)
  }
  unname(c(unlist(coloured, recursive = FALSE), keys))
}

network_colours <- function(count) {
  if (count > 8) {
    return(grDevices::hcl.colors(count, "Dark 3"))
  }
  unname(grDevices::palette.colors(9, "Okabe-Ito")[c(6, 7, 4, 8, 2, 3, 1, 9)])
}

coordinates <- function(series, axis) as.double(unlist(lapply(series, `[[`, axis)))

drop_undrawable <- function(one, log) {
  for (axis in c("x", "y")) {
    one[[axis]][!is.finite(one[[axis]]) | (grepl(axis, log) & one[[axis]] <= 0)] <- NA
  }
  one$x[is.na(one$y)] <- NA
  one$y[is.na(one$x)] <- NA
  one
}

draw_band <- function(band, colour, log) {
  # A logarithmic axis has no 0, so the band goes down to the edge.
  if (graphics::par("ylog")) band$y <- pmax(band$y, 10^graphics::par("usr")[3])
  band <- drop_undrawable(band, log)
  shown <- !is.na(band$x)
  graphics::polygon(band$x[shown], band$y[shown], col = shade_of(colour), border = NA)
}

band_key <- function(one) {
  new_key("95% band", list(col = shade_of(one$key_colour %||% one$style$col), pch = 15))
}

# PostScript has no transparency, so there the colour is mixed with white.
shade_of <- function(colour) {
  if (isFALSE(grDevices::dev.capabilities()$semiTransparency)) {
    return(grDevices::colorRampPalette(c("white", colour))(6)[2])
  }
  grDevices::adjustcolor(colour, alpha.f = 0.2)
}

draw_series <- function(one) {
  if (!is.null(one$error)) {
    graphics::segments(
      one$x, one$y - one$error, one$x, one$y + one$error, col = one$style$col
    )
  }
  do.call(graphics::points, c(one[c("x", "y")], one$style))
}
