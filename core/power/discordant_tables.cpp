#include "core/power/discordant_tables.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/solvers.h"

namespace tailwise {
namespace {

constexpr double kMostPeople = 1e12;

struct Answer {
  DiscordantModel model;
  double cases = kNoValue;
  double controls = kNoValue;
  double power = kNoValue;
  double screened = kNoValue;
  double cost = kNoValue;
};

/// Per group, and not yet a whole number; NaN if no number reaches the target.
double sizeFor(CountTest test, const DiscordantModel& model, const DiscordantSpec& spec) {
  const auto shortfall = [&](double logSize) {
    return discordantPower(test, model, spec.r2 * std::exp(logSize), spec.r2 * std::exp(logSize),
                           spec.alpha) -
           spec.power;
  };
  return shortfall(0) >= 0 ? 1 : std::exp(findRoot(shortfall, 0, std::log(kMostPeople)));
}

Answer answer(CountTest test, const DiscordantSpec& spec, const Prices& prices, bool isWhole) {
  if (spec.cases.has_value() != spec.controls.has_value())
    throw UsageError(say("Give both --cases and --controls, or neither and a target --power."));
  Answer result{solveDiscordant(spec)};
  if (spec.cases) {
    result.cases = real(*spec.cases);
    result.controls = real(*spec.controls);
  } else {
    const double size = sizeFor(test, result.model, spec);
    if (std::isnan(size)) return result;
    result.cases = result.controls = isWhole ? std::ceil(size - 1e-9) : size;
  }
  result.power =
      discordantPower(test, result.model, spec.r2 * result.cases, spec.r2 * result.controls, spec.alpha);
  const double forCases = result.cases / result.model.caseYield;
  const double forControls = result.controls / result.model.controlYield;
  result.screened =
      spec.design == DiscordantDesign::TwoTail ? std::max(forCases, forControls) : forCases + forControls;
  if (isWhole) result.screened = std::ceil(result.screened - 1e-6);
  result.cost = result.screened * prices.phenotyping + (result.cases + result.controls) * prices.genotyping;
  return result;
}

double cheapestArea(CountTest test, DiscordantSpec spec, const Prices& prices) {
  const bool hasTwoTails = spec.design == DiscordantDesign::TwoTail;
  if (spec.cases || (!hasTwoTails && spec.design != DiscordantDesign::ExposureContinuous)) {
    throw UsageError(
        say("The cheapest area needs a target power, and the two-tail or the continuous-exposure design."));
  }
  const auto saving = [&](double logArea) {
    spec.lowerArea = spec.upperArea = std::exp(logArea);
    return -answer(test, spec, prices, false).cost;
  };
  return std::exp(findMaximum(saving, std::log(1e-3), std::log(hasTwoTails ? 0.5 : 1)));
}

void addRows(Table& table, const DiscordantQuestion& question, DiscordantSpec spec,
             std::optional<double> value) {
  for (const CountTest test : {CountTest::Allelic, CountTest::Genotypic, CountTest::Trend}) {
    if (question.optimizesArea) spec.lowerArea = spec.upperArea = cheapestArea(test, spec, question.prices);
    const Answer result = answer(test, spec, question.prices, true);
    Strings cells{kCountTestNames[static_cast<size_t>(test)], formatNumber(result.cases, 15),
                  formatNumber(result.controls, 15), formatNumber(result.power)};
    for (const GenotypeCounts& frequencies : {result.model.cases, result.model.controls}) {
      for (const double frequency : frequencies) cells.push_back(formatNumber(frequency));
    }
    cells.insert(cells.end(), {formatNumber(result.screened, 15), formatNumber(result.cost, 15)});
    if (question.optimizesArea) cells.push_back(formatNumber(*spec.upperArea));
    if (value) cells.push_back(formatNumber(*value));
    table.addRow(cells);
  }
}

}  // namespace

Fields DiscordantQuestion::fields() {
  Fields all = spec.fields();
  for (Field& price : prices.fields()) all.push_back(std::move(price).advanced());
  Field swept = textField({"vary", say("Draw a curve over"),
                           say("The name of a number above, such as freq, to compute a curve for.")},
                          vary);
  for (const Field& field : spec.fields()) {
    if (field.kind != Field::Kind::Number) continue;
    swept.choices.push_back(field.name.flag);
    swept.choiceLabels.push_back(field.name.label);
  }
  return all + Fields{flagField({"optimize-area", say("Find the cheapest shares"),
                                 say("The area that reaches the target power at the least cost.")},
                                optimizesArea)
                          .advanced(),
                      swept,
                      numbersField({"values", say("Values of the curve"),
                                    say("Default: from a fifth of the present value to twice it.")},
                                   values)
                          .advanced()};
}

Table discordantTable(const DiscordantQuestion& question, Notes& notes, const Work& work) {
  Strings header{"TEST",   "CASES",     "CONTROLS",  "POWER",     "CASE_0",   "CASE_1",
                 "CASE_2", "CONTROL_0", "CONTROL_1", "CONTROL_2", "SCREENED", "COST"};
  if (question.optimizesArea) header.emplace_back("AREA");
  if (!question.vary.empty()) header.emplace_back("VALUE");
  Table table(header);
  DiscordantSpec spec = question.spec;
  if (spec.inbreeding != 0)
    notes.warn(
        say("The allelic test is not valid away from Hardy-Weinberg equilibrium. Use the trend test."));
  if (!spec.cases) Range{spec.alpha, 1, true, true}.require(spec.power, {"power", say("Target power")});
  if (question.vary.empty()) {
    addRows(table, question, spec, std::nullopt);
    if (table.columns[1][1] == "NA")
      throw InputError(
          say("No sample of up to %1 people reaches the target: the power stays near %2. Raise --vg.",
              formatNumber(kMostPeople), spec.alpha));
    const Answer trend = answer(CountTest::Trend, spec, question.prices, true);
    for (size_t copies = 0; copies < 3 && !question.optimizesArea; ++copies) {
      if (std::min(trend.cases * trend.model.cases[copies], trend.controls * trend.model.controls[copies]) <
          2)
        notes.warn(
            say("Hardly anyone in one group is expected to have a genotype, so the genotypic and allelic "
                "power may be far off. Rely on the trend test."));
    }
    return table;
  }
  const Fields fields = spec.fields();
  const auto field = std::find_if(fields.begin(), fields.end(), [&](const Field& each) {
    return each.name.flag == question.vary && each.kind == Field::Kind::Number;
  });
  if (field == fields.end())
    throw UsageError(
        say("\"%1\" is not a number of this design. Try freq, vg, dominance or upper-area.", question.vary));
  Vector values = question.values;
  const double present =
      parseNumber(field->get()).value_or(question.vary == "cases" || question.vary == "controls" ? 500 : 0.1);
  for (int k = 1; question.values.empty() && k <= 19; ++k) {
    const double value =
        present == 0
            ? (k - 10) / 10.0
            : (question.vary == "freq" || question.vary == "exposed" ? k / 20.0 : present * (k + 1) / 10);
    values.push_back(present >= 100 ? std::round(value) : value);
  }
  for (const double value : values) {
    work.check();
    try {
      field->set(formatExactly(value));
      addRows(table, question, spec, value);
    } catch (const InputError&) {
      if (!question.values.empty() || (table.rowCount() == 0 && value == values.back())) throw;
    }
  }
  return table;
}

}  // namespace tailwise
