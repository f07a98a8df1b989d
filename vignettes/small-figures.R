# Without pngquant the figures look the same, but take the package over CRAN's 5 MB.
if (nzchar(Sys.which("pngquant"))) {
  knitr::knit_hooks$set(pngquant = knitr::hook_pngquant)
  knitr::opts_chunk$set(pngquant = "")
}
