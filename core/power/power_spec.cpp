#include "core/power/power_spec.h"

#include <algorithm>
#include <cmath>

namespace tailwise {

namespace {

constexpr Range kLevels{1e-300, 1, false, true};

Field withNamedLevels(Field field) {
  field.set = [set = field.set](const std::string& text) {
    const std::string word = lowerCase(text);
    set(word == "genome-wide" ? "5e-8" : (word == "exome-wide" ? "2.5e-6" : text));
  };
  field.choices = {"0.05", "2.5e-06", "5e-08"};
  field.choiceLabels = {say("one test"), say("exome-wide"), say("genome-wide")};
  return field;
}

}  // namespace

Field alphaField(double& alpha) {
  return withNamedLevels(
      numberField({"alpha", say("Significance level"),
                   say("A number such as 0.05, or exome-wide (2.5e-6), or genome-wide (5e-8).")},
                  alpha, kLevels));
}

Field geneAlphaField(std::optional<double>& alpha) {
  return withNamedLevels(numberField(
      {"gene-alpha", say("Significance level for a gene"),
       say("For 20,000 genes it is exome-wide (2.5e-6). Without it, the level for variants holds.")},
      alpha, kLevels));
}

Fields EffectSpec::fields() {
  const auto clear = [this] {
    clearSize();
    oddsRatio = hazardRatio = std::nullopt;
  };
  // Setting one measure of the effect clears the others.
  const auto measure = [this, clear](Field field) {
    field.clearRivals = clear;
    field.set = [this, set = field.set](const std::string& text) {
      set(text);  // A value that is refused clears nothing.
      if (trim(text).empty()) return;
      clearSize();
      set(text);
    };
    return field;
  };
  Field percent =
      numberField({"percent-change", say("Percent change per allele"),
                   say("After a logarithm: 5 means that each allele multiplies the trait by 1.05.")},
                  percentChange, {-100, kInfinity, true});
  percent.set = [set = percent.set](const std::string& text) { set(std::string(withoutPercentSign(text))); };
  return {
      numbersField({"maf", say("Allele frequency"), say("One frequency, or one for each group.")}, maf,
                   Range::openUnit()),
      numberField({"odds-ratio", say("Odds ratio per allele"), say("For a yes/no trait.")}, oddsRatio,
                  {1e-3, 1e3})
          .displacing(clear),
      numberField({"hazard-ratio", say("Hazard ratio per allele"), say("For a time to an event.")},
                  hazardRatio, {1e-3, 1e3})
          .displacing(clear),
      measure(numberField({"beta", say("Effect per allele"),
                           say("In units of the trait after any transform, or a log odds or hazard ratio.")},
                          beta)),
      measure(percent),
      measure(numberField({"effect-sd", say("or in SDs"),
                           say("The effect per allele in SDs of what the covariates leave of the trait, on "
                               "the scale on which the allele acts.")},
                          sds)),
      measure(numberField({"variance-explained", say("or variance explained"),
                           say("The variant's share of the variance that the covariates leave, such as 1%.")},
                          varianceExplained, Range::belowOne())
                  .asPercent(Field::Percent::Always)),
      alphaField(alpha),
      geneticModelField(model).advanced(),
      numberField({"r2", say("r² with the causal variant"),
                   say("Linkage disequilibrium between the tested marker and the causal variant.")},
                  r2, Range::upToOne())
          .advanced(),
      textField({"unit", say("Unit of the trait"),
                 say("Such as mmHg. It labels the effect, and converts nothing.")},
                unit)
          .with(Field::Width::Narrow)
          .advanced(),
  };
}

Fields PowerAssumptions::fields() {
  return {
      numberField({"failure-rate", say("Samples that will fail"),
                   say("The share of the samples that are paid for but give no genotypes, such as 5%.")},
                  failureRate, Range::belowOne())
          .asPercent(Field::Percent::Always),
      choiceField(
          {"effect-on", say("The allele acts on"),
           say("Ranks suit a trait that is skewed, rounded or cut off at a limit. Values suit only one "
               "to which an allele truly adds a fixed amount.")},
          effectOn, kEffectOnNames,
          {say("Ranks for the robust test, values for the others"), say("The ranks (a latent scale)"),
           say("The recorded values")})
          .advanced(),
  };
}

std::optional<double> EffectSpec::betaFor(TraitKind kind) const {
  if (kind == TraitKind::YesNo && oddsRatio) return std::log(*oddsRatio);
  if (kind == TraitKind::TimeToEvent && hazardRatio) return std::log(*hazardRatio);
  if (percentChange && !beta) return std::log1p(*percentChange / 100);
  if (hasSize() || !isGiven()) return beta;
  throw UsageError(
      say("An odds ratio is for a yes/no trait, and a hazard ratio for an event with --time. For a "
          "measurement, give --beta or --variance-explained."));
}

EffectSpec EffectSpec::withBeta(double value) const {
  return {.maf = maf, .beta = value, .r2 = r2, .alpha = alpha, .unit = unit, .model = model};
}

double EffectSpec::markerCorrelation() const {
  const double r = std::sqrt(r2);
  if (model == GeneticModel::Additive || maf.empty()) return r;
  // Both models split people by whether they have two copies of one of the alleles.
  const double p = model == GeneticModel::Recessive ? maf[0] : 1 - maf[0];
  return (square(r + (1 - r) * p) - square(p)) / (1 - square(p));
}

Fields DescribedCohort::fields() {
  return {
      countField({"people", say("People in the cohort"), say("The size of a cohort that has no data yet.")},
                 people, {10, 1e9}),
      numberField(
          {"sigma", say("Residual SD"), say("The trait's spread once the covariates are allowed for.")},
          sigma, Range::positive())
          .when([this] { return !prevalence; }),
      numberField({"prevalence", say("Share of cases"),
                   say("For a yes/no trait. The covariates' effects are then log odds ratios.")},
                  prevalence, Range::openUnit())
          .asPercent()
          .orElse(say("a measurement")),
      listField({"covariate", say("Covariates"),
                 say("normal:SD:EFFECT or binary:P:EFFECT, one for each covariate.")},
                covariates, Field::Kind::Lines),
  };
}

std::vector<DescribedCohort::Covariate> DescribedCohort::parsedCovariates() const {
  std::vector<Covariate> parsed;
  std::vector<std::string_view> parts;
  for (const std::string& text : covariates) {
    splitAt(trim(text), ':', parts);
    const bool isBinary = parts[0] == "binary";
    if (parts.size() != 3 || (!isBinary && parts[0] != "normal") || !parseNumber(parts[1]) ||
        !parseNumber(parts[2])) {
      throw UsageError(
          say("The covariate \"%1\" cannot be read. Write normal:SD:EFFECT or binary:P:EFFECT.", text));
    }
    parsed.push_back({isBinary, *parseNumber(parts[1]), *parseNumber(parts[2])});
    (isBinary ? Range::openUnit() : Range::positive())
        .require(parsed.back().spread, {"covariate", isBinary ? "P" : "SD"});
  }
  if (std::count_if(parsed.begin(), parsed.end(),
                    [](const Covariate& covariate) { return covariate.isBinary; }) > 6) {
    throw InputError(
        say("A described cohort takes at most six binary covariates. Describe the others as one normal "
            "covariate."));
  }
  return parsed;
}

Fields Prices::fields() {
  return {
      numberField({"phenotype-cost", say("Price of screening one person"),
                   say("What it costs to recruit and measure one person.")},
                  phenotyping, Range::atLeast(0)),
      numberField({"genotype-cost", say("Price of genotyping one person"),
                   say("What it costs to genotype one person.")},
                  genotyping, Range::positive()),
      textField({"currency", say("Currency"), say("Such as EUR. It labels the sums, and converts nothing.")},
                currency)
          .with(Field::Width::Narrow),
  };
}

std::string Prices::inWords(double sum) const {
  const std::string amount = say("%1", sum < 100 ? sum : std::round(sum));
  return currency.empty() || std::isnan(sum) ? amount : amount + ' ' + printable(currency);
}

std::string DesignTest::label() const {
  const std::string name = takesEveryone(design) ? say("Everyone") : labelOf(design);
  return *this == withUsualTest(design) ? name : say("%1, %2", name, lowerCase(labelOf(test)));
}

std::vector<DesignTest> comparedPairs() {
  std::vector<DesignTest> pairs(kDesignTests.begin(), kDesignTests.end());
  for (const DesignKind design :
       {DesignKind::Genotyped, DesignKind::Random, DesignKind::YExtreme, DesignKind::ZExtreme})
    pairs.push_back(withUsualTest(design));
  return pairs;
}

std::vector<DesignTest> comparedPairs(TraitKind kind) {
  std::vector<DesignTest> pairs;
  if (kind == TraitKind::Measured) {
    pairs = comparedPairs();
    pairs.push_back(withUsualTest(DesignKind::Optimal));
    return pairs;
  }
  for (const DesignDescriptor& design : kDesigns) {
    if (design.choose != nullptr) pairs.push_back(withUsualTest(design.kind));
  }
  return pairs;
}

DesignTest withUsualTest(DesignKind design) { return {design, TestKind::Robust}; }

DesignTest withTest(DesignKind design, TestKind chosen) {
  if (chosen == TestKind::Classic) return withClassicTest(design);
  const DesignTest like{usesOwnThresholds(design) ? DesignKind::YExtreme : design, chosen};
  return std::ranges::count(kDesignTests, like) > 0 ? DesignTest{design, chosen} : withUsualTest(design);
}

DesignTest withClassicTest(DesignKind design) {
  return {design, hasThresholds(design) ? descriptorOf(design).classicTest : TestKind::Linear};
}

TailCounts splitTails(size_t total, double lowerShare) {
  const auto lower = static_cast<size_t>(real(total) * lowerShare + 1e-6);
  return {lower, total - lower};
}

}  // namespace tailwise
