#include "core/cohort/cohort.h"

#include "core/table/read_table.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

Cohort cohortOf(const std::string& text, const ModelSpec& model, const RosterSpec& roster = {}) {
  return makeCohort(
      std::make_shared<const Roster>(std::make_shared<const Table>(parseTable(text, "c.csv").table), roster),
      model);
}

TEST(Cohort, FitsALineWorkedOutByHand) {
  const Cohort cohort = cohortOf("IID,y,x\na,2,1\nb,4,2\nc,5,3\nd,4,4\ne,5,5\nf,NA,1\ng,3,\n", {"y", {"x"}});
  const Table terms = coefficientTable(cohort);
  EXPECT_NEAR(numberAt(terms, "BETA", 0), 2.2, 1e-7);
  EXPECT_NEAR(numberAt(terms, "BETA", 1), 0.6, 1e-7);
  EXPECT_NEAR(numberAt(terms, "SE", 1), std::sqrt(0.08), 1e-7);
  EXPECT_NEAR(cohort.model.rSquared, 0.6, 1e-12);
  EXPECT_THAT(cellsOf(leftOutTable(cohort), "IID"), testing::ElementsAre("f", "g"));
  EXPECT_THAT(cellsOf(leftOutTable(cohort), "REASON"), testing::ElementsAre(Mentions("y"), Mentions("x")));
}

TEST(Cohort, ARepeatedIdNamesItsRows) {
  EXPECT_THAT(errorOf([] { cohortOf("IID,y\na,1\ntwice,2\nb,3\ntwice,4\n", {"y"}); }),
              Mentions("twice", "3", "5"));
}

TEST(Cohort, AStrayCellNeverMakesACovariateCategorical) {
  EXPECT_THAT(errorOf([] {
                cohortOf("IID,y,x\na,1,1\nb,2,2.5\nc,3,<0.5\nd,1,4\ne,2,7\nf,2,8\n", {"y", {"x"}});
              }),
              Mentions("line 4", "<0.5"));
}

TEST(Cohort, SpellingsOfALevelAreOne) {
  const Cohort cohort =
      cohortOf("IID,y,sex\na,1,Male\nb,2,male\nc,3,\"male \"\nd,1,Female\ne,5,Female\n", {"y", {"sex"}});
  EXPECT_EQ(cohort.factors[0].levels.size(), 2);
  EXPECT_THAT(cohort.notes.text(), Mentions("Male", "male"));
}

TEST(Cohort, AMisspeltLevelIsPointedOut) {
  EXPECT_THAT(diagnoseResiduals(
                  cohortOf("IID,y,site\na,1,north\nb,2,north\nc,3,nroth\nd,1,south\ne,5,south\nf,4,south\n",
                           {"y", {"site"}}))
                  .text(),
              Mentions("site", "nroth"));
}

TEST(Cohort, CodesThatAreFittedAsASlopeArePointedOut) {
  const auto warningsWith = [](const Vector& effects) {
    RandomStream random(1, 0);
    std::string text = "IID,y,site\n";
    for (size_t i = 0; i < 600; ++i)
      text += std::to_string(i) + ',' + formatNumber(effects[i % 3] + random.normal()) + ',' +
              std::to_string(i % 3) + '\n';
    return diagnoseResiduals(cohortOf(text, {"y", {"site"}})).text();
  };
  EXPECT_THAT(warningsWith({0, 1, 0}), Mentions("--categorical site"));
  EXPECT_EQ(warningsWith({0, 1, 2}), "");
}

TEST(Cohort, RedundantTermsAreDroppedByName) {
  const Cohort cohort =
      cohortOf("IID,y,x,double,flat\na,2,1,2,7\nb,4,2,4,7\nc,5,3,6,7\nd,4,4,8,7\ne,5,5,10,7\nf,1,6,12,7\n",
               {"y", {"x", "double", "flat"}});
  EXPECT_EQ(cohort.termNames.size(), 2);
  EXPECT_THAT(cohort.notes.text(), Mentions("double", "flat"));
}

TEST(Cohort, MissingCodesAreSuspectedUntilDeclared) {
  std::string text = "IID,y\n";
  for (int i = 0; i < 100; ++i)
    text += "p" + std::to_string(i) + ',' + (i < 3 ? "-99" : std::to_string(50 + i % 9)) + '\n';
  EXPECT_THAT(cohortOf(text, {"y"}).notes.text(), Mentions("-99", "--missing"));
  EXPECT_EQ(cohortOf(text, {"y"}, {"", {}, {"-99"}}).size(), 97);
}

TEST(Cohort, PowersAndProductsEqualColumnsMadeByHand) {
  RandomStream random(1, 0);
  const Vector a = normals(60, random);
  const Vector b = normals(60, random);
  Vector squares;
  Vector products;
  for (size_t i = 0; i < a.size(); ++i) {
    squares.push_back(a[i] * a[i]);
    products.push_back(a[i] * b[i]);
  }
  const NamedColumns columns{
      {"y", normals(60, random)}, {"a", a}, {"b", b}, {"aa", squares}, {"ab", products}};
  EXPECT_THAT(
      fitModel(studyOf(columns, {"y", {"a", "a^2", "a:b"}})).cohort->model.residuals,
      testing::Pointwise(testing::DoubleNear(1e-10),
                         fitModel(studyOf(columns, {"y", {"a", "aa", "ab"}})).cohort->model.residuals));
}

TEST(Cohort, FiltersAndOutliersAreListed) {
  std::string text = "IID,y,age\n";
  for (int i = 0; i < 60; ++i)
    text += "p" + std::to_string(i) + ',' + std::to_string(i == 30 ? 500 : i % 7) + ',' + std::to_string(i) +
            '\n';
  const Cohort cohort = cohortOf(text, {"y", {}, Transform::None, "", 4}, {"", {}, {}, {"age>=2"}});
  EXPECT_THAT(cellsOf(leftOutTable(cohort), "IID"), testing::UnorderedElementsAre("p0", "p1", "p30"));
}

TEST(Cohort, Transforms) {
  const std::string text = "IID,y,g\na,1,u\nb,10,u\nc,100,v\nd,1000,v\n";
  EXPECT_NEAR(cohortOf(text, {"y", {}, Transform::Log}).trait[2], std::log(100), 1e-12);
  EXPECT_NEAR(cohortOf(text, {"y", {}, Transform::RankNormal}).trait[3], 1.1503493803760, 1e-10);
  EXPECT_NEAR(cohortOf(text, {"y", {}, Transform::None, "g"}).trait[2], -std::sqrt(0.5), 1e-12);
  EXPECT_THAT(errorOf([] {
                cohortOf("IID,y\na,1\nb,0\nc,2\n", {"y", {}, Transform::Log});
              }),
              Mentions("line 3"));
}

}  // namespace
}  // namespace tailwise::test
