# What an R user would write for: bspline fit FILE --by id --json.
rows <- read.csv(commandArgs(TRUE)[1], colClasses = c("integer", "numeric", "numeric"))
for (series in split(seq_len(nrow(rows)), rows$id)) {
  fit <- smooth.spline(rows$t[series], rows$y[series])
  cat(sprintf('{"id": %d, "rmsError": %.17g}\n', rows$id[series[1]], sqrt(mean((fit$yin - fit$y)^2))))
}
