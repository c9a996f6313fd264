// Repeated visits, slopes, detection limits and conditions.
#include "core/cohort/recipe.h"

#include "core/cohort/column_syntax.h"
#include "core/cohort/slopes.h"
#include "core/cohort/visits.h"
#include "core/design/selected_elsewhere.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/table/read_table.h"
#include "core/workflow/account.h"
#include "core/workflow/effect_words.h"
#include "core/workflow/exports.h"
#include "core/workflow/power_tables.h"
#include "tests/support/awkward.h"
#include "tests/support/matchers.h"
#include "tests/support/visit_worlds.h"

namespace tailwise::test {
namespace {

// The rows are out of order. Sex was noted at one visit, b's first visit lacks y, and e is seen only when
// young.
constexpr const char* kVisitTable =
    "IID,seen,y,age,sex\n"
    "a,2012-01-01,4,52,\na,2010-01-01,1,50,F\nb,2010-01-01,NA,60,M\na,2014-01-01,2,54,\n"
    "b,2011-01-01,9,61,\nb,2013-01-01,5,63,\nc,2010-01-01,3,45,F\nd,2010-01-01,8,39,M\nd,2012-01-01,6,41,\n"
    "e,2010-01-01,7,30,F\nf,2010-01-01,2,70,M\nf,2015-01-01,3,75,\n";

Study studyOfText(const char* text, RosterSpec roster, ModelSpec model) {
  return {.table = std::make_shared<const Table>(parseTable(text, "t.csv").table),
          .roster = std::move(roster),
          .model = std::move(model)};
}

std::string joinedCells(const Stages& stages, const char* column) {
  return join(cellsOf(stages.roster->table(), column), " ");
}

TEST(Visits, EachRuleGivesItsValueAndItsCovariates) {
  for (const auto& [rule, traits, ages] : std::initializer_list<std::tuple<VisitRule, Vector, const char*>>{
           {VisitRule::First, {1, 9, 3, 8, 7, 2}, "50 61 45 39 30 70"},
           {VisitRule::Last, {2, 5, 3, 6, 7, 3}, "54 63 45 41 30 75"},
           {VisitRule::Mean, {7.0 / 3, 7, 3, 7, 7, 2.5}, "50 61 45 39 30 70"},
           {VisitRule::Median, {2, 7, 3, 7, 7, 2.5}, "50 61 45 39 30 70"},
           {VisitRule::Min, {1, 5, 3, 6, 7, 2}, "50 63 45 41 30 70"},
           {VisitRule::Max, {4, 9, 3, 8, 7, 3}, "52 61 45 39 30 75"}}) {
    const Stages stages =
        fitModel(studyOfText(kVisitTable, {.visits = rule, .visitTime = "seen"}, {"y", {"age", "sex"}}));
    EXPECT_THAT(stages.cohort->trait, testing::Pointwise(testing::DoubleNear(1e-12), traits));
    EXPECT_EQ(joinedCells(stages, "age"), ages);
    EXPECT_EQ(joinedCells(stages, "sex"), "F M F M F M");
    EXPECT_THAT(stages.notes().text(),
                Mentions("12 visits of 6 people", "6 of 6 people", ": age.", "every visit: sex"));
  }
}

TEST(Visits, TheFilterPicksVisitsAndCountsPeople) {
  Study study =
      studyOfText(kVisitTable,
                  {.filter = {"age>=40 and age<70"}, .visits = VisitRule::First, .visitTime = "seen"}, {"y"});
  study.design = {.kind = DesignKind::YExtreme, .n = 2};
  const Stages stages = prepare(study);
  EXPECT_EQ(stages.cohort->trait, Vector({1, 9, 3, 6}));
  EXPECT_THAT(cellsOf(leftOutTable(*stages.cohort), "CRITERION"), testing::ElementsAre("age>=40", "age<70"));
  EXPECT_THAT(methodsParagraph(study, stages),
              Mentions("Of 6 people, 4 had a visit", "age>=40 (which excluded 1); age<70 (which excluded 1)",
                       "first value of y"));

  // Without a rule, a filter may pick one row of each person.
  study = studyOfText(kVisitTable, {.filter = {"seen=2010"}}, {"y"});
  const std::vector<FlowStep> flow = flowOfSelection(study, prepare(study));
  EXPECT_EQ(flow[0].stage.people, 6);
  EXPECT_EQ(flow[1].stage.people, 5);
}

TEST(Visits, RepeatedIdsOfferEachRuleAndATableWithoutIdsSaysSo) {
  try {
    fitModel(studyOfText(kVisitTable, {}, {"y"}));
    FAIL();
  } catch (const InputError& error) {
    const Concern concern = error.asWarning().concern;
    ASSERT_EQ(concern.alternatives.size(), 6);
    EXPECT_EQ(concern.alternatives.back().values,
              std::vector<FieldValue>({{"visits", "slope"}, {"visit-time", "seen"}}));
  }
  for (const VisitRule rule : {VisitRule::None, VisitRule::Mean})
    EXPECT_THAT(
        errorOf([&] { fitModel(studyOfText("age,y\n50,1\n61,2\n50,3\n44,4\n", {.visits = rule}, {"y"})); }),
        Mentions("no column of IDs"));
  EXPECT_THAT(errorOf([] { fitModel(studyOfText(kVisitTable, {.visits = VisitRule::Slope}, {"y"})); }),
              Mentions("--visit-time"));
}

TEST(Visits, IntervalsOfFollowUpEndAtTheEventOrTheLastRow) {
  const char* table =
      "IID,day,stop,dead,age,consent\na,20100101,5,0,50,yes\na,20110101,9,0,51,no\nb,20100101,3,0,60,yes\nb,"
      "20100701,4,1,61,yes\nb,20120101,8,1,62,\nc,20100101,7,1,40,yes\nd,20100101,6,0,45,yes\n";
  Study study = studyOfText(table, {.eligible = "consent", .visits = VisitRule::Max, .visitTime = "day"},
                            {.phenotype = "dead", .time = "stop"});
  const Stages stages = fitModel(study);
  EXPECT_EQ(stages.cohort->outcome->followUp.times, Vector({9, 4, 7, 6}));
  EXPECT_EQ(stages.cohort->outcome->followUp.events, Vector({0, 1, 1, 0}));
  EXPECT_EQ(joinedCells(stages, "age"), "50 60 40 45");
  EXPECT_NEAR(stages.roster->visits()->times()[1], 365 / 365.25, 1e-12);
  EXPECT_THAT(stages.notes().warnings().text(), Mentions("last visit does not meet consent: 1 (a)"));
  study.roster.visits = VisitRule::First;
  EXPECT_THAT(errorOf([&] { fitModel(study); }), Mentions("intervals of follow-up"));
}

TEST(Visits, TheGreatestOfAStatusIsItsCaseWhateverTheCodes) {
  // The event has the lower code, or a code between the others, or a word.
  const char* table =
      "IID,stop,low,middle,word\na,5,2,0,Alive\na,9,2,2,Alive\nb,3,2,2,Alive\nb,4,1,1,Dead\nb,8,2,2,Alive\n"
      "c,7,1,1,Dead\nd,6,2,0,Alive\n";
  for (const auto& [status, event] : {std::pair("low", "1"), {"middle", "1"}, {"word", ""}}) {
    Study study = studyOfText(table, {.visits = VisitRule::Max}, {.phenotype = status});
    study.model.caseValue = event;
    EXPECT_EQ(fitModel(study).cohort->outcome->followUp.events, Vector({0, 1, 1, 0})) << status;
    study.roster.visits = VisitRule::Min;
    EXPECT_EQ(fitModel(study).cohort->outcome->followUp.events, Vector({0, 0, 1, 0})) << status;
    study.roster.visits = VisitRule::Max;
    study.model.time = "stop";
    const FollowUp followUp = fitModel(study).cohort->outcome->followUp;
    EXPECT_EQ(followUp.times, Vector({9, 4, 7, 6})) << status;
    EXPECT_EQ(followUp.events, Vector({0, 1, 1, 0})) << status;
  }
  const Study unsaid =
      studyOfText(table, {.visits = VisitRule::Max}, {.phenotype = "middle", .time = "stop"});
  EXPECT_THAT(errorOf([&] { fitModel(unsaid); }), Mentions("--case"));
}

TEST(Visits, TheOrderOfTheRowsDoesNotMatter) {
  RandomStream random(3, 0);
  Study study = VisitWorld{.leastVisits = 1, .people = 200}.draw(random).study;
  Study shuffled = study;
  Indices order = allIndices(study.table->rowCount());
  random.shuffle(order);
  shuffled.table = std::make_shared<const Table>(study.table->select(order));
  for (size_t rule = 1; rule < kVisitRuleNames.size(); ++rule) {
    study.roster.visits = shuffled.roster.visits = static_cast<VisitRule>(rule);
    const Stages first = fitModel(study);
    const Stages second = fitModel(shuffled);
    ASSERT_EQ(first.cohort->size(), second.cohort->size());
    for (size_t i = 0; i < first.cohort->size(); ++i)
      EXPECT_NEAR(
          first.cohort->residuals()[i],
          second.cohort->residuals()[second.cohort->personOfRow[second.roster->rowOf(first.cohort->id(i))]],
          1e-6);
  }
}

TEST(Slopes, AgreeWithLme4) {
  const auto visits =
      std::make_shared<const Table>(readTable(sourcePath("tests/data/slopes/visits.tsv")).table);
  const Table expected = readTable(sourcePath("tests/data/slopes/lme4.tsv")).table;
  size_t cases = 0;
  for (size_t first = 0; first < expected.rowCount(); ++cases) {
    const Strings cells = expected.row(first);
    const Study study{
        .table = visits,
        .roster = {.visits = VisitRule::Slope, .visitTime = cells[2]},
        .model = {cells[0], splitList(cells[3]), cells[1] == "log" ? Transform::Log : Transform::None}};
    const Table found = coefficientTable(*fitModel(study).cohort);
    for (size_t k = 0; k < found.rowCount(); ++k, ++first) {
      for (const char* column : {"BETA", "SE"})
        EXPECT_THAT(numberAt(found, column, k), Near(numberAt(expected, column, first), 1e-4))
            << join(expected.row(first), " ");
    }
  }
  EXPECT_EQ(cases, 6);
}

TEST(Slopes, IgnoreEachPersonsLevelAndArePerUnitOfTime) {
  RandomStream random(5, 0);
  Study study = VisitWorld{.leastVisits = 1, .people = 400}.draw(random).study;
  const Stages stages = fitModel(study);
  const Cohort& cohort = *stages.cohort;
  EXPECT_THAT(stages.notes().text(), Mentions("only one visit with y"));
  for (size_t i = 0; i < cohort.size(); ++i)
    EXPECT_NEAR(cohort.residuals()[i],
                cohort.slopes->weights[i] * (cohort.slopes->ownSlopes[i] - cohort.model.fitted[i]), 1e-9);
  EXPECT_EQ(unitOfEffect(cohort.spec, {.unit = "mL"}), "mL per unit of time");

  study.roster.formulas = {"months=12 * time + 600"};
  study.roster.visitTime = "months";
  const Stages monthly = fitModel(study);
  for (size_t i = 0; i < cohort.size(); ++i)
    EXPECT_NEAR(12 * monthly.cohort->trait[i], cohort.trait[i], 1e-5);

  // The level of the same column is another trait than the one that people were selected on.
  const Selection selection = selectPeople(cohort, {.kind = DesignKind::ZExtreme, .n = 40});
  study.roster.visits = VisitRule::First;
  EXPECT_EQ(otherSelectingModel(*fitModel(study).cohort, selection, "").value_or(ModelSpec()).visits,
            VisitRule::Slope);
  EXPECT_FALSE(otherSelectingModel(cohort, selection, ""));
}

TEST(Slopes, WholeStudiesHoldTheLevelAndDeliverThePower) {
  const auto rateIn = [](const VisitWorld& world, double alpha) {
    return runReplicates(
               {300, 1, alpha}, {},
               [&](RandomStream& random) {
                 const auto [study, genotypes] = world.draw(random);
                 const Stages stages = fitModel(study);
                 const Selection selection =
                     selectPeople(*stages.cohort, {.kind = DesignKind::ZExtreme, .n = 200});
                 const Analysis analysis =
                     prepareAnalysis(*stages.cohort, selection, allIndices(world.people), {});
                 return Vector{logChiSquareTail(
                     testCalls(analysis.test, gather(genotypes, analysis.analysed.rows)).chiSquare, 1)};
               })[0]
        .rate();
  };
  EXPECT_LT(rateIn({.losesLowPeople = true, .onLevel = 0.6, .people = 1000}, 0.05), 0.09);
  const VisitWorld world{.onSlope = 0.04, .people = 1000};
  double promised = 0;
  for (size_t seed = 0; seed < 5; ++seed) {
    RandomStream random(2, seed);
    const Study study = world.draw(random).study;
    const PowerModel model(populationOf(study, fitModel(study)));
    promised += model.power(model.information(withUsualTest(DesignKind::ZExtreme), TailCounts::even(200)),
                            {.maf = {0.3}, .beta = world.onSlope, .alpha = 1e-3}) /
                5;
  }
  EXPECT_NEAR(rateIn(world, 1e-3), promised, 0.1);
}

TEST(DetectionLimits, StandForWhatWasChosen) {
  const auto valuesWith = [](BelowLimit rule, const char* text, const Strings& missing = {}) {
    const Study study = studyOfText(text, {.missing = missing, .belowLimit = rule}, {});
    Notes ignored;
    Strings values;
    for (const double value : Roster(study.table, study.roster).numbers("crp", ignored))
      values.push_back(formatNumber(value));
    return join(values, " ");
  };
  const char* table =
      "IID,crp,ages\na,<0.2,<40\nb,1.5,40-59\nc,>500,>60\nd,< 0.1,40-59\ne,0.3,<40\nf,<LOD,40-59\n";
  EXPECT_EQ(valuesWith(BelowLimit::Half, table), "0.1 1.5 500 0.05 0.3 0.15");
  EXPECT_EQ(valuesWith(BelowLimit::Limit, table), "0.2 1.5 500 0.1 0.3 0.3");
  EXPECT_EQ(valuesWith(BelowLimit::Missing, table), "NA 1.5 NA NA 0.3 NA");
  EXPECT_EQ(valuesWith(BelowLimit::Half, table, {"<LOD"}), "0.1 1.5 500 0.05 0.3 NA");
  EXPECT_EQ(valuesWith(BelowLimit::Half, "IID;crp\na;<0,25\nb;2\nc;13\n"), "0.125 2 13");
  EXPECT_THAT(errorOf([&] { valuesWith(BelowLimit::None, table); }), Mentions("line 2", "--below-limit"));
  EXPECT_EQ(joinedCells(fitModel(studyOfText(table, {.belowLimit = BelowLimit::Half}, {})), "ages"),
            "<40 40-59 >60 40-59 <40 40-59");
  EXPECT_THAT(
      fitModel(studyOfText("IID,crp\na,1\n", {.belowLimit = BelowLimit::Half}, {})).notes().warnings().text(),
      Mentions("no effect"));
}

TEST(DetectionLimits, KeepTheirTextAndTheirSideInAComparison) {
  const Stages stages = fitModel(
      studyOfText("IID,dna\na,<20\nb,20\nc,>90\nd,90\ne,<20\nf,<20\n",
                  {.belowLimit = BelowLimit::Limit, .formulas = {"enough=dna >= 20", "twice=2 * dna"}}, {}));
  EXPECT_EQ(stages.roster->whoMeets("dna>=20 and dna<=90"), Flags({0, 1, 0, 1, 0, 0}));
  EXPECT_EQ(joinedCells(stages, "enough"), "0 1 1 1 0 0");
  EXPECT_EQ(joinedCells(stages, "twice"), "40 40 180 180 40 40");
  EXPECT_EQ(joinedCells(stages, "dna"), "<20 20 >90 90 <20 <20");
  EXPECT_FALSE(stages.roster->isCategorical("dna"));
}

TEST(Conditions, AreJoinedByAndButWordsStayWhole) {
  const Table table(Strings{"age", "DNA ng/ul", "country", "consent", "height and weight"});
  const auto partsOf = [&](const char* text) { return join(splitConditions({text}, table), ";"); };
  EXPECT_EQ(partsOf("age>=40 AND DNA ng/ul ≥ 20 & consent"), "age>=40;DNA ng/ul ≥ 20;consent");
  EXPECT_EQ(partsOf("country=Trinidad and Tobago and age<9"), "country=Trinidad and Tobago;age<9");
  EXPECT_EQ(partsOf("consent and height and weight=yes"), "consent;height and weight=yes");
  EXPECT_EQ(partsOf("country=Peru and aeg>3"), "country=Peru;aeg>3");
  for (const char* text : {"DNA ng/ul ≥ 20", "`DNA ng/ul`>=20"}) {
    const Condition condition = Condition::parse(text, table);
    EXPECT_EQ(join({condition.column, condition.relation, condition.value}, ";"), "DNA ng/ul;>=;20");
  }
}

}  // namespace
}  // namespace tailwise::test
