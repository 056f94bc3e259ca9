# Fits series with one of R's smoothers. Usage: Rscript with_r.R PEER [STEM...]
# Prints the peer's version, or nothing if it is not installed. Reads STEM.times, STEM.values and STEM.grid, and writes
# f, f' and f'' on the grid to STEM.estimate, all as raw doubles.

RHOS <- c(0.3, 0.6, 0.8, 0.9, 0.95, 0.99)

basis_size <- function(t, most) min(length(t) - 2, 40 + length(t) %/% 3, most)

# bam's fast REML gives the fit of gam(method = "REML") in about a tenth of the time, and takes AR(1) errors.
reml <- function(t, y, basis, m, rho = 0, k = basis_size(t, 200)) {
  mgcv::bam(y ~ s(t, bs = basis, k = k, m = m), data = data.frame(t, y), method = "fREML", rho = rho)
}

# The cost grows with both sizes, and narrow peaks gain more from ten penalty weights than from a larger basis.
adaptive <- function(t, y) {
  k <- basis_size(t, 120)
  reml(t, y, "ad", if (k < 60) 5 else 10, k = k)
}

# Raises rho for as long as the REML score improves.
reml_with_ar1 <- function(t, y) {
  best <- reml(t, y, "ps", c(2, 3))
  for (rho in RHOS) {
    model <- reml(t, y, "ps", c(2, 3), rho)
    if (model$gcv.ubre >= best$gcv.ubre) break
    best <- model
  }
  best
}

# Central differences, with a step far below the length of a piece.
derivatives <- function(model, grid) {
  h <- 2e-5 * diff(range(grid))
  f <- matrix(predict(model, data.frame(t = c(grid - h, grid, grid + h))), ncol = 3)
  c(f[, 2], (f[, 3] - f[, 1]) / (2 * h), (f[, 3] - 2 * f[, 2] + f[, 1]) / h^2)
}

# In mgcv, m = c(2, d) is a cubic P-spline with a penalty on differences of order d.
PEERS <- list(
  "smooth.spline" = function(t, y, grid) {
    model <- smooth.spline(t, y)
    unlist(lapply(0:2, function(j) predict(model, grid, deriv = j)$y))
  },
  "mgcv-2" = function(t, y, grid) derivatives(reml(t, y, "ps", c(2, 2)), grid),
  "mgcv-3" = function(t, y, grid) derivatives(reml(t, y, "ps", c(2, 3)), grid),
  "mgcv-adaptive" = function(t, y, grid) derivatives(adaptive(t, y), grid),
  "mgcv-ar1" = function(t, y, grid) derivatives(reml_with_ar1(t, y), grid)
)

read_doubles <- function(stem, part) {
  file <- paste0(stem, ".", part)
  readBin(file, "double", file.size(file) / 8)
}

arguments <- commandArgs(trailingOnly = TRUE)
peer <- arguments[1]
version <- paste("R", getRversion())
if (startsWith(peer, "mgcv")) {
  if (!nzchar(system.file(package = "mgcv"))) quit()
  version <- paste0("mgcv ", packageDescription("mgcv")$Version, ", ", version)
}
cat(version)

for (stem in arguments[-1]) {
  grid <- read_doubles(stem, "grid")
  estimate <- tryCatch(
    # mgcv warns of basis functions with no samples under them, which the penalty settles.
    suppressWarnings(PEERS[[peer]](read_doubles(stem, "times"), read_doubles(stem, "values"), grid)),
    error = function(failure) {
      message(peer, " failed: ", conditionMessage(failure))
      rep(NaN, 3 * length(grid))
    }
  )
  writeBin(estimate, paste0(stem, ".estimate"))
}
