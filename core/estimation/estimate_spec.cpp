#include "core/estimation/estimator.h"

namespace tailwise {
namespace {

Strings methodLabels() {
  return {
      say("Automatic, from the design"), say("Truncated normal"), say("Sieve"), say("MLE0"), say("Weighted"),
      say("Naive regression"),           say("Retrospective")};
}

Field binsField(std::optional<size_t>& bins) {
  const Field count = countField(
      {"sieve-bins", say("Sieve intervals"),
       say("For each measurement in the sieve, cut at its quantiles; or cv to choose by cross-validation.")},
      bins, {1, 1000});
  return {count.name, Field::Kind::Text, [&bins] { return bins ? std::to_string(*bins) : "cv"; },
          [count](const std::string& text) { count.set(lowerCase(text) == "cv" ? "" : text); }};
}

}  // namespace

std::string labelOf(EstimateMethod method) { return methodLabels()[static_cast<size_t>(method)]; }

Fields EstimateSpec::fields() {
  return {
      choiceField(
          {"method", say("Method"),
           say("The sieve, for a measurement, and the retrospective method, for a disease or an event, "
               "suit any selection on known data. They are the default, unless the design has weights.")},
          method, kEstimateMethodNames, methodLabels()),
      choiceField({"family", say("Outcome"), say("Logistic needs a trait with two values.")}, family,
                  kFamilyNames, {say("Linear"), say("Logistic"), say("Automatic, from the trait")}),
      listField(
          {"variants", say("Variants"), say("The IDs of the variants to fit, one model each. Default: all.")},
          variants)
          .orElse(say("all")),
      columnsField({"expensive", say("Expensive measurements"),
                    say("Cohort columns that are empty outside the second phase, in place of genotypes.")},
                   expensive),
      columnField(
          {"secondary", say("Secondary trait"),
           say("Reports the effect on this trait, which was not used for selection and may have gaps.")},
          secondary),
      columnsField({"sieve", say("Sieve columns"),
                    say("Covariates that may be related to the genotype or measurement, such as ancestry.")},
                   sieve),
      binsField(sieveBins).advanced(),
      countField({"sieve-order", say("Sieve order"),
                  say("1 is a histogram, 2 linear splines, 3 quadratic splines.")},
                 sieveOrder, {1, 3})
          .advanced(),
  };
}

}  // namespace tailwise
