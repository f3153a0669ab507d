# Makes up the tables in this folder, and writes what R gets for them to expected.csv. Run it here: Rscript make.R
# It needs the packages psych, pROC and nortest. Every figure comes from R's own function, unless R has none.
suppressMessages({ library(psych); library(pROC); library(nortest) })
options(warn = -1)
set.seed(7)

make <- function(sizes, holes = 0) {
  group <- rep(names(sizes), sizes)
  n <- length(group)
  level <- as.integer(factor(group))
  age <- round(rnorm(n, 50 + 3 * level, 9))
  smooth <- round(rnorm(n, 1.4 - 0.1 * level - 0.004 * age, 0.12), 5)
  table <- data.frame(
    subject = sprintf("s%03d", seq_len(n)), group, age, sex = sample(c("f", "m"), n, TRUE), smooth,
    skewed = round(rlnorm(n, 0.4 * level, 0.8), 5),
    tied = pmin(4, rpois(n, 0.7 * level)),
    score = round(60 - 40 * smooth + rnorm(n, 0, 7), 4),
    smooth_again = round(0.05 + 0.92 * smooth + rnorm(n, 0, 0.05), 5))
  table$tied_again <- pmax(0, table$tied + sample(-1:2, n, TRUE))
  for (column in c("age", "sex", "smooth", "skewed", "tied", "score", "smooth_again")) table[sample(n, holes), column] <- NA
  table
}

tables <- list(
  tiny = make(c(a = 2, b = 3, c = 4)),
  two = make(c(control = 12, hd = 15)),
  holes = make(c(B = 9, a = 14, c = 11, single = 1), holes = 3),
  large = make(c(control = 110, hd = 50)))

is_normal <- function(x) length(x) >= 3 && length(unique(x)) > 1 && shapiro.test(x)$p.value >= 0.05
choose_correlation <- function(x, y, suffix = "") chosen <<- paste0(if (is_normal(x) && is_normal(y)) "pearson" else "spearman", suffix)

rows <- list()
chosen <- ""
put <- function(analysis, contrast, n, statistic = NA, estimate = NA, ci = c(NA, NA), p = NA, effect_size = NA, subgroup = "", best = NA) {
  figures <- unname(c(n, statistic, estimate, ci[1], ci[2], p, NA, effect_size, best[1:3]))
  names(figures) <- c("n", "statistic", "estimate", "ci_low", "ci_high", "p", "p_adjusted", "effect_size", "threshold", "sensitivity", "specificity")
  rows[[length(rows) + 1]] <<- data.frame(table = name, run, outcome, analysis, contrast, subgroup, chosen = analysis %in% chosen, t(figures))
}
put_test <- function(analysis, contrast, n, test, estimate = test$estimate, ci = test$conf.int, ...) {
  put(analysis, contrast, n, test$statistic, if (is.null(estimate)) NA else estimate, if (is.null(ci)) c(NA, NA) else ci, test$p.value, ...)
}

# R finds the approximate interval of a shift by a root search, and gives a lower level than 95 % when it must.
rank_interval <- function(test, tiny) if (tiny || attr(test$conf.int, "conf.level") != 0.95) NULL else round(test$conf.int, 6)
rank_z <- function(test, sign) sign * -qnorm(test$p.value / 2)

pair_rows <- function(a, b, first, second, all, groups, tukey) {
  contrast <- paste(first, "vs", second)
  n <- length(a) + length(b)
  student <- t.test(a, b, var.equal = TRUE)
  d <- student$statistic * sqrt(1 / length(a) + 1 / length(b))
  put_test("t_test", contrast, n, student, mean(a) - mean(b), effect_size = d)
  put_test("welch_test", contrast, n, t.test(a, b), mean(a) - mean(b), effect_size = d)
  ranks <- wilcox.test(a, b, conf.int = TRUE, tol.root = 1e-10)
  z <- rank_z(wilcox.test(a, b, exact = FALSE, correct = FALSE), sign(ranks$statistic - length(a) * length(b) / 2))
  put_test("mann_whitney", contrast, n, ranks, median(outer(a, b, "-")), rank_interval(ranks, choose(n, length(a)) <= 40), effect_size = z / sqrt(n))
  honest <- tukey[paste0(second, "-", first), ]
  # R's studentised range is exact to about 1e-9, which leaves smaller p-values without four digits.
  put("tukey", contrast, n, NA, -honest[1], -honest[3:2], if (honest[4] > 1e-5) honest[4] else NA)
  apart <- mean(rank(all)[groups == first]) - mean(rank(all)[groups == second])
  dunn <- apart / sqrt(var(rank(all)) * (1 / length(a) + 1 / length(b)))
  put("dunn", contrast, n, dunn, apart, p = 2 * pnorm(-abs(dunn)))
  roc_row(contrast, b, a)
}

roc_row <- function(contrast, cases, controls) {
  curve <- roc(cases = cases, controls = controls, direction = "<")
  if (auc(curve) < 0.5) curve <- roc(cases = cases, controls = controls, direction = ">")
  best <- coords(curve, "best", transpose = FALSE)
  best <- best[is.finite(best$threshold), c("threshold", "sensitivity", "specificity")]
  put("roc", contrast, length(c(cases, controls)), NA, auc(curve), ci.auc(curve)[c(1, 3)], best = unlist(best[which.max(best$sensitivity), ]))
}

group_rows <- function(table) {
  table <- table[!is.na(table[[outcome]]), ]
  values <- table[[outcome]]
  groups <- factor(table$group, sort(unique(table$group), method = "radix"))
  parts <- split(values, groups)
  for (group in names(parts)) {
    x <- parts[[group]]
    put("median", group, length(x), estimate = median(x))
    put("lower_quartile", group, length(x), estimate = quantile(x, 0.25))
    if (length(unique(x)) < 2) next
    put("mean", group, length(x), estimate = mean(x), ci = t.test(x)$conf.int)
    put("sd", group, length(x), estimate = sd(x))
    if (length(x) >= 3) put_test("shapiro_wilk", group, length(x), shapiro.test(x))
    if (length(x) >= 5) put_test("lilliefors", group, length(x), lillie.test(x))
    if (length(parts) > 2) roc_row(paste(group, "vs rest"), x, values[groups != group])
  }
  fit <- anova(lm(values ~ groups))
  spread <- anova(lm(abs(values - ave(values, groups, FUN = median)) ~ groups))
  put("levene", "", length(values), spread$F[1], p = spread$Pr[1])
  two <- if (spread$Pr[1] < 0.05) "welch_test" else "t_test"
  tests <- if (length(parts) == 2) list(two, "mann_whitney") else list(c("anova", "tukey"), c("kruskal_wallis", "dunn"))
  chosen <<- tests[[if (all(sapply(parts, is_normal))) 1 else 2]]
  put("anova", "", length(values), fit$F[1], p = fit$Pr[1], effect_size = fit$Sum[1] / sum(fit$Sum))
  put_test("kruskal_wallis", "", length(values), kruskal.test(values, groups))
  for (pair in combn(names(parts)[lengths(parts) > 1], 2, simplify = FALSE)) {
    pair_rows(parts[[pair[1]]], parts[[pair[2]]], pair[1], pair[2], values, groups, TukeyHSD(aov(values ~ groups))$groups)
  }
}

correlation_rows <- function(x, y, other, suffix = "", subgroup = "") {
  n <- sum(complete.cases(x, y))
  if (n < 3 || is.na(cor(x, y, use = "complete.obs"))) return()
  choose_correlation(x[complete.cases(x, y)], y[complete.cases(x, y)], suffix)
  put_test(paste0("pearson", suffix), other, n, cor.test(x, y), subgroup = subgroup)
  ranks <- cor.test(x, y, method = "spearman")
  if (ranks$p.value == 0) ranks$p.value <- cor.test(x, y, method = "spearman", exact = FALSE)$p.value
  ranks$statistic <- round(ranks$statistic, 8)
  interval <- if (n > 3 && abs(ranks$estimate) < 0.9999) r.con(ranks$estimate, n)
  put_test(paste0("spearman", suffix), other, n, ranks, ci = interval, subgroup = subgroup)
}

adjusted_rows <- function(table) {
  used <- na.omit(data.frame(x = table[[outcome]], y = table$score, age = table$age, male = as.integer(table$sex == "m")))
  choose_correlation(used$x, used$y)
  for (method in c("pearson", "spearman")) {
    r <- partial.r(used, 1:2, 3:4, method = method)[1, 2]
    slope <- coef(summary(lm(x ~ y + age + male, if (method == "pearson") used else lapply(used, rank))))["y", ]
    put(method, "score", nrow(used), slope[3], r, r.con(r, nrow(used) - 2), slope[4])
  }
  fit <- lm(table[[outcome]] ~ age + sex + group, table)
  put("ancova", "", nobs(fit), anova(fit)["group", "F value"], p = anova(fit)["group", "Pr(>F)"])
}

agreement_rows <- function(table, reference) {
  used <- na.omit(table[c(reference, outcome)])
  r <- used[[1]]; m <- used[[2]]; d <- m - r; n <- nrow(used)
  icc <- ICC(used, lmer = FALSE)
  for (form in list(c("icc_2_1", "ICC2"), c("icc_2_k", "ICC2k"))) {
    found <- icc$results[icc$results$type == form[2], ]
    put(form[1], reference, n, found$F, found$ICC, c(found$lower, found$upper), found$p)
  }
  put("bland_altman", reference, n, sd(d), mean(d), mean(d) + c(-1.96, 1.96) * sd(d))
  fit <- lm(d ~ I((m + r) / 2))
  put("proportional_bias", reference, n, coef(summary(fit))[2, 3], coef(fit)[2], confint(fit)[2, ], coef(summary(fit))[2, 4])
  put("mape", reference, sum(r != 0), sd(100 * abs(d / r)[r != 0]), mean(100 * abs(d / r)[r != 0]))
  put("sem", reference, n, estimate = sqrt(icc$MSW))
  put("mdc", reference, n, estimate = 1.96 * sqrt(2 * icc$MSW))
  chosen <<- if (is_normal(d)) "paired_t_test" else "wilcoxon"
  put_test("paired_t_test", reference, n, t.test(m, r, paired = TRUE))
  ranks <- wilcox.test(m, r, paired = TRUE, conf.int = TRUE, tol.root = 1e-10)
  walsh <- outer(d[d != 0], d[d != 0], "+") / 2
  put_test("wilcoxon", reference, n, ranks, median(walsh[upper.tri(walsh, TRUE)]), rank_interval(ranks, sum(d != 0) < 8))
  correlation_rows(m, r, reference)
}

for (name in names(tables)) {
  table <- tables[[name]]
  write.csv(table, paste0(name, ".csv"), row.names = FALSE, quote = FALSE)
  for (outcome in c("smooth", "skewed", "tied")) {
    run <- "compare"
    group_rows(table)
    correlation_rows(table[[outcome]], table$score, "score")
    for (part in split(table, table$group)) {
      correlation_rows(part[[outcome]], part$score, paste("score in", part$group[1]), "_in_group", part$group[1])
    }
    run <- "adjust"
    adjusted_rows(table)
  }
  run <- "compare"; outcome <- "sex"; chosen <- "chi_square"
  counts <- table(table$group, table$sex)
  put_test("chi_square", "", sum(counts), chisq.test(counts))
  if (nrow(counts) == 2) put("fisher_exact", "", sum(counts), p = fisher.test(counts)$p.value)
  run <- "agree"
  for (reference in c("smooth", "tied")) { outcome <- paste0(reference, "_again"); agreement_rows(table, reference) }
}

rows <- do.call(rbind, rows)
of_pairs <- rows$analysis %in% c("t_test", "welch_test", "mann_whitney", "dunn") & rows$table %in% c("tiny", "holes")
of_outcomes <- !of_pairs & rows$run != "agree" & !rows$analysis %in% c("shapiro_wilk", "lilliefors", "levene", "tukey")
rows$p_adjusted[of_pairs] <- with(rows[of_pairs, ], ave(p, table, outcome, analysis, FUN = function(p) p.adjust(p, "bonferroni")))
rows$p_adjusted[of_outcomes] <- with(rows[of_outcomes, ], ave(p, table, run, analysis, subgroup, FUN = function(p) p.adjust(p, "BH")))
of_chosen <- of_outcomes & rows$chosen
family <- with(rows, paste(table, run, subgroup, grepl("pearson|spearman", analysis)))
rows$p_adjusted[of_chosen] <- ave(rows$p[of_chosen], family[of_chosen], FUN = function(p) p.adjust(p, "BH"))
rows$chosen <- tolower(rows$chosen)
rows[-(1:7)] <- signif(rows[-(1:7)], 8)
write.csv(rows, "expected.csv", row.names = FALSE, quote = FALSE, na = "")
