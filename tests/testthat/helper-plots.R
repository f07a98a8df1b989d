# Draws into a PDF, and returns its text and colour commands. Also checks that
# nothing is said, and that par() is as it was but for the coordinates of the plot.
drawing_of <- function(code) {
  file <- withr::local_tempfile(fileext = ".pdf")
  withr::with_pdf(file, compress = FALSE, useKerning = FALSE, {
    graphics::par(cex = 0.9, mar = c(4, 4, 3, 3))
    settings <- function() {
      all <- graphics::par(no.readonly = TRUE)
      all[!names(all) %in% c("usr", "xaxp", "yaxp", "xlog", "ylog")]
    }
    before <- settings()
    testthat::expect_silent(code)
    testthat::expect_equal(settings(), before)
  })
  lines <- iconv(readLines(file, warn = FALSE), "latin1", "UTF-8", sub = "?")
  # A formula is written a letter at a time.
  text <- sub(".*? Tm [(](.*)[)] Tj$", "\\1", grep("Tj$", lines, value = TRUE))
  paste(c(text, unique(grep("SCN$", lines, value = TRUE))), collapse = "")
}
