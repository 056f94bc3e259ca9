# Times the automatic fit of each column with R. Usage: Rscript with_r.R PEER FOLDER; prints seconds, then the probe values.
arguments <- commandArgs(TRUE)
load_doubles <- function(name) {
  path <- file.path(arguments[2], name)
  readBin(path, "double", file.size(path) / 8, endian = "little")
}
t <- load_doubles("times")
columns <- matrix(load_doubles("values"), length(t))
probes <- load_doubles("probes")

if (arguments[1] == "mgcv") {
  # The default of 10 basis functions cannot follow the signal. bam with cubic regression splines is mgcv's quickest way to REML.
  fit <- function(y) mgcv::bam(y ~ s(t, bs = "cr", k = 40), data = data.frame(t, y), method = "fREML")
  probe <- function(model) predict(model, data.frame(t = probes))
} else {
  fit <- function(y) smooth.spline(t, y)
  probe <- function(model) predict(model, probes)$y
}

first <- fit(columns[, 1])
seconds <- c()
while (length(seconds) < 3 || sum(seconds) < 1) {
  start <- Sys.time()
  for (column in seq_len(ncol(columns))) fit(columns[, column])
  seconds <- c(seconds, as.numeric(Sys.time() - start, units = "secs"))
}
cat(sprintf("%.17g", c(median(seconds), probe(first))))
