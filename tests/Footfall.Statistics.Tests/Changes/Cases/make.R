# Makes up the trials in this folder, and writes what R gets for them to expected.csv. Run it here: Rscript make.R
# It needs the package psych.
suppressMessages(library(psych))
options(warn = -1)
set.seed(11)

make <- function(sizes, visits, lost = 0, holes = 0) {
  arm <- rep(names(sizes), sizes)
  n <- length(arm)
  people <- data.frame(
    subject = sprintf("s%03d", seq_len(n)), arm, age = round(rnorm(n, 52, 9)), centre = sample(c("north", "south", "west"), n, TRUE),
    sex = sample(c("f", "m"), n, TRUE), level = rnorm(n))
  table <- merge(people, data.frame(visit = visits))
  decline <- (match(table$visit, visits) - 1) * as.integer(factor(table$arm))
  rows <- nrow(table)
  table$smooth <- round(1.2 + 0.2 * table$level - 0.003 * table$age - 0.04 * decline + rnorm(rows, 0, 0.05), 5)
  table$skewed <- round(rlnorm(rows, 1 + 0.4 * table$level + 0.1 * decline, 0.6), 5)
  table$tied <- rpois(rows, exp(1 + 0.4 * table$level + 0.1 * decline))
  for (column in c("smooth", "skewed", "tied")) table[sample(rows, holes), column] <- NA
  table[sample(rows, rows - lost), names(table) != "level"]
}

tables <- list(
  single = make(c(all = 14), c("V1", "V2")),
  two = make(c(active = 18, placebo = 16), c("V1", "V2", "V3"), lost = 7, holes = 4),
  three = make(c(high = 60, low = 9, placebo = 55), c("V1", "V2"), lost = 5))

rows <- list()
put <- function(analysis, contrast, n, statistic = NA, estimate = NA, ci = c(NA, NA), p = NA, chosen = FALSE, subgroup = "") {
  figures <- setNames(c(n, statistic, estimate, ci[1], ci[2], p, NA), c("n", "statistic", "estimate", "ci_low", "ci_high", "p", "p_adjusted"))
  rows[[length(rows) + 1]] <<- data.frame(table = name, run, outcome, analysis, contrast, subgroup, chosen, t(figures))
}

people_needed <- function(srm) power.t.test(delta = 0.5 * abs(srm), power = 0.8, tol = 1e-10)$n

within_rows <- function(before, after, contrast, arm) {
  change <- after - before
  n <- length(change)
  normal <- shapiro.test(change)$p.value >= 0.05
  t <- t.test(after, before, paired = TRUE)
  put("paired_t", contrast, n, t$statistic, t$estimate, t$conf.int, t$p.value, normal, arm)
  ranks <- wilcox.test(after, before, paired = TRUE, conf.int = TRUE, tol.root = 1e-10)
  walsh <- outer(change[change != 0], change[change != 0], "+") / 2
  # Where R cannot reach 95 %, it gives an interval of a lower level.
  interval <- if (sum(change != 0) >= 8 && attr(ranks$conf.int, "conf.level") == 0.95) round(ranks$conf.int, 6) else c(NA, NA)
  put("wilcoxon", contrast, n, ranks$statistic, median(walsh[upper.tri(walsh, TRUE)]), interval, ranks$p.value, !normal, arm)
  percent <- (100 * change / before)[before != 0]
  share <- t.test(percent)
  put("percent_change", contrast, length(percent), share$statistic, share$estimate, share$conf.int, share$p.value, subgroup = arm)
  put("percent_change_wilcoxon", contrast, length(percent), wilcox.test(percent)$statistic, p = wilcox.test(percent)$p.value, subgroup = arm)
  srm <- mean(change) / sd(change)
  shift <- function(below) uniroot(function(ncp) pt(t$statistic, n - 1, ncp) - below, t$statistic + c(-12, 12), tol = 1e-12)$root
  limits <- c(shift(0.975), shift(0.025)) / sqrt(n)
  put("srm", contrast, n, estimate = srm, ci = limits, subgroup = arm)
  if (abs(srm) > 0.01) {
    sure <- if (prod(limits) > 0) ceiling(people_needed(min(abs(limits)))) else NA
    put("sample_size", contrast, n, people_needed(srm), ceiling(people_needed(srm)), c(ceiling(people_needed(max(abs(limits)))), sure), subgroup = arm)
  }
  icc <- ICC(cbind(before, after), lmer = FALSE)
  found <- icc$results[icc$results$type == "ICC2", ]
  put("icc_2_1", contrast, n, found$F, found$ICC, c(found$lower, found$upper), found$p, subgroup = arm)
  put("sem", contrast, n, estimate = sqrt(icc$MSW), subgroup = arm)
  put("mdc", contrast, n, estimate = 1.96 * sqrt(2 * icc$MSW), subgroup = arm)
}

between_rows <- function(pairs, visit, formula) {
  for (arms in combn(sort(unique(pairs$arm)), 2, simplify = FALSE)) {
    fit <- lm(formula, transform(pairs, arm = relevel(factor(arm), arms[2])))
    found <- coef(summary(fit))[paste0("arm", arms[1]), ]
    contrast <- paste(arms[1], "vs", arms[2], "at", visit)
    put("ancova", contrast, sum(pairs$arm %in% arms), found[3], found[1], confint(fit)[paste0("arm", arms[1]), ], found[4], TRUE)
  }
  if (length(unique(pairs$arm)) > 2) put("ancova_overall", paste("at", visit), nobs(fit), anova(fit)["arm", 4], p = anova(fit)["arm", 5])
}

for (name in names(tables)) {
  table <- tables[[name]]
  write.csv(table, paste0(name, ".csv"), row.names = FALSE, quote = FALSE)
  has_arms <- name != "single"
  for (outcome in c("smooth", "skewed", "tied")) {
    table$value <- table[[outcome]]
    baseline <- with(table[table$visit == "V1", ], data.frame(subject, before = value))
    for (visit in setdiff(sort(unique(table$visit)), "V1")) {
      pairs <- merge(table[table$visit == visit, ], baseline)
      pairs <- pairs[!is.na(pairs$value - pairs$before), ]
      run <- "change"
      for (part in split(pairs, pairs$arm)) {
        arm <- if (has_arms) part$arm[1] else ""
        within_rows(part$before, part$value, paste0(arm, if (has_arms) ": ", visit, " vs V1"), arm)
      }
      if (!has_arms) next
      between_rows(pairs, visit, value ~ before + arm)
      run <- "adjust"
      between_rows(pairs, visit, value ~ before + age + centre + sex + arm)
    }
    if (!has_arms) next
    run <- "compare"
    first <- table[table$visit == "V1" & !is.na(table$value), ]
    for (arms in combn(sort(unique(first$arm)), 2, simplify = FALSE)) {
      fit <- lm(value ~ age + centre + sex + arm, transform(first, arm = relevel(factor(arm), arms[2])))
      term <- paste0("arm", arms[1])
      found <- coef(summary(fit))[term, ]
      put("adjusted_difference", paste(arms[1], "vs", arms[2]), sum(first$arm %in% arms), found[3], found[1], confint(fit)[term, ], found[4])
    }
    for (part in split(first, first$arm)) {
      put("minimum", part$arm[1], nrow(part), estimate = min(part$value))
      put("maximum", part$arm[1], nrow(part), estimate = max(part$value))
    }
  }
}

rows <- do.call(rbind, rows)
rows$p_adjusted[rows$chosen] <- with(rows[rows$chosen, ], ave(p, table, run, subgroup, FUN = function(p) p.adjust(p, "BH")))
rows$chosen <- tolower(rows$chosen)
rows[-(1:7)] <- signif(rows[-(1:7)], 8)
write.csv(rows, "expected.csv", row.names = FALSE, quote = FALSE, na = "")
