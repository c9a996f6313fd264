# Simulates a random sample with six genes, and writes what SKAT and metafor make of them. Run it in this folder.
library(SKAT)
library(metafor)
set.seed(1)
n <- 400
sizes <- c(2, 5, 8, 12, 20, 9)
gene <- rep(paste0("G", seq_along(sizes)), sizes)
maf <- exp(runif(length(gene), log(0.004), log(0.06)))
g <- sapply(maf, function(p) rbinom(n, 2, p))
g[1, colSums(g) == 0] <- 1
# The last gene's variants are linked.
last <- which(gene == "G6")
for (j in last[-1]) g[, j] <- ifelse(runif(n) < 0.6, g[, last[1]], g[, j])
score <- round(runif(length(gene), 0.5, 30), 1)
beta <- ifelse(gene == "G2", 0.45, 0) + ifelse(gene == "G4", c(-0.7, 0.7, 0), 0) + ifelse(gene == "G6", 0.1, 0)
d <- data.frame(IID = sprintf("P%03d", 1:n), age = round(rnorm(n, 50, 8)), site = rep(1:3, length.out = n))
d$y <- round(0.03 * d$age + g %*% beta + rnorm(n), 3)[, 1]
write.table(d, "cohort.tsv", sep = "\t", quote = FALSE, row.names = FALSE)
writeLines(c("##fileformat=VCFv4.2",
             "##INFO=<ID=CSQ,Number=.,Type=String,Description=\"Format: Allele|Consequence|SYMBOL|SCORE\">",
             paste(c("#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT", d$IID), collapse = "\t"),
             sapply(seq_along(gene), function(j)
               paste(c(1, 100 * j, paste0("v", j), "C", "T", ".", ".", paste0("CSQ=T|missense_variant|", gene[j], "|", score[j]),
                       "GT", c("0/0", "0/1", "1/1")[g[, j] + 1]), collapse = "\t"))),
           con <- gzfile("genes.vcf.gz", "w"))
close(con)

null <- SKAT_Null_Model(y ~ age, data = d, out_type = "C", Adjustment = FALSE)
# The linear test takes the variance's maximum-likelihood estimate, where the package divides by n - 2.
null$s2 <- mean(null$res^2)
rho <- c(0, 0.01, 0.04, 0.09, 0.25, 0.5, 1)

# The package matches moments for SKAT-O. This draws the scores instead, and counts those with a lower least p-value.
simulated <- function(z, w, draws = 1e7) {
  x <- resid(lm(z %*% diag(w) ~ d$age))
  u <- crossprod(x, null$res)[, 1] / sqrt(null$s2)
  root <- chol(crossprod(x))
  tail <- function(q, r) {
    values <- eigen(root %*% ((1 - r) * diag(length(w)) + r) %*% t(root), TRUE, TRUE)$values
    if (r == 1) return(pchisq(q / values[1], 1, lower.tail = FALSE))
    SKAT:::SKAT_davies(q, values, lim = 1e7, acc = 1e-8)$Qq
  }
  least <- min(sapply(rho, function(r) tail((1 - r) * sum(u^2) + r * sum(u)^2, r)))
  limits <- sapply(rho, function(r) uniroot(function(q) tail(q, r) - least, c(1e-3, 50 * length(w)) * sum(root^2))$root)
  mean(replicate(if (least < 0.01) draws / 1e6 else 1, {
    s <- matrix(rnorm(1e6 * length(w)), 1e6) %*% root
    squares <- rowSums(s^2)
    burden <- rowSums(s)^2
    mean(Reduce(`|`, lapply(seq_along(rho), function(k) (1 - rho[k]) * squares + rho[k] * burden > limits[k])))
  }))
}

rows <- lapply(unique(gene), function(name) {
  z <- g[, gene == name]
  # Where Davies's method fails, the package falls back on a rough approximation, which is not kept.
  p <- function(...) {
    fit <- SKAT(z, null, ...)
    if (identical(as.numeric(fit$param$Is_Converged), 0)) NA else signif(fit$p.value, 7)
  }
  w <- score[gene == name]
  data.frame(SET = name, SKAT = p(weights = w), BURDEN = p(weights = w, r.corr = 1),
             SKAT_O = p(weights = w, method = "optimal.adj"), SKAT_BETA = p(), SKAT_O_BETA = p(method = "optimal.adj"),
             SKAT_O_SIMULATED = simulated(z, w))
})
write.table(do.call(rbind, rows), "skat.tsv", sep = "\t", quote = FALSE, row.names = FALSE)

# Each site is a study. The standard error is that of the score test, whose variance is the null model's.
rows <- lapply(unique(gene), function(name) {
  fits <- sapply(1:3, function(site) {
    own <- d[d$site == site, ]
    x <- resid(lm(rowSums(g[d$site == site, gene == name]) ~ own$age))
    r <- resid(lm(y ~ age, own))
    c(sum(x * r) / sum(x^2), sqrt(sum(r^2) / nrow(own) / sum(x^2)))
  })
  m <- rma(yi = fits[1, ], sei = fits[2, ], method = "EE")
  data.frame(SET = name, signif(data.frame(BETA = m$beta[1], SE = m$se, P = m$pval, Q = m$QE, I2 = m$I2 / 100, P_HET = m$QEp), 7))
})
write.table(do.call(rbind, rows), "metafor.tsv", sep = "\t", quote = FALSE, row.names = FALSE)
