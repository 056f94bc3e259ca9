# What an R user would write for: bspline fit FILE --controls N --json.
arguments <- commandArgs(TRUE)
rows <- read.csv(arguments[1], colClasses = "numeric")
t <- rows[[1]]
knots <- c(rep(min(t), 3), seq(min(t), max(t), length.out = as.integer(arguments[2]) - 2), rep(max(t), 3))
misses <- lm.fit(splines::splineDesign(knots, t), as.matrix(rows[-1]))$residuals
cat(sprintf('{"rmsError": %.17g}\n', sqrt(mean(rowSums(misses^2)))))
