#include <atomic>

#include "core/base/field.h"
#include "core/base/work.h"
#include "core/numerics/random.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

TEST(Text, NumbersSurviveWritingAndReading) {
  RandomStream random(1, 0);
  for (int k = 0; k < 2000; ++k) {
    const double value = random.normal() * std::pow(10.0, 200 * (random.uniform() - 0.5));
    EXPECT_EQ(parseNumber(formatExactly(value)), value);
    EXPECT_THAT(parseNumber(formatNumber(value)).value(), Near(value, 5.1e-8));
  }
}

TEST(Text, NumbersAreWrittenAsPrintfWould) {
  RandomStream random(2, 0);
  Vector values{0, 1, -1, 0.5, 1e-4, 9.99999996e-5, 99999999.6, 1e8, 12345678, 0.1, 1e-300, 1e300};
  for (int k = 0; k < 20000; ++k)
    values.push_back(random.normal() * std::pow(10.0, 30 * (random.uniform() - 0.5)));
  for (const double value : values) {
    std::array<char, 40> expected{};
    std::snprintf(expected.data(), expected.size(), "%.8g", value);
    ASSERT_EQ(formatNumber(value), expected.data());
  }
}

TEST(Text, SplitsAtEverySeparatorAndNoOtherByte) {
  RandomStream random(1, 0);
  std::vector<std::string_view> pieces;
  for (size_t size = 0; size < 300; ++size) {
    const auto separator = static_cast<char>(size % 3 == 0 ? 0 : random.below(256));
    std::string text;
    Strings expected(1);
    while (text.size() < size) {
      text += random.chance(0.2) ? separator : static_cast<char>(random.below(256));
      if (text.back() == separator) {
        expected.emplace_back();
      } else {
        expected.back() += text.back();
      }
    }
    splitAt(text, separator, pieces);
    EXPECT_EQ(Strings(pieces.begin(), pieces.end()), expected);
  }
}

TEST(Text, ProbabilitiesDoNotUnderflow) {
  EXPECT_EQ(formatProbability(2), "0.01");
  EXPECT_EQ(formatProbability(400.5), "3.16228e-401");
}

TEST(Text, ListsKeepItemsWithCommas) {
  const Strings items{"a", "b,c", "d"};
  EXPECT_EQ(splitList(joinList(items)), items);
}

TEST(Text, DigitsSortByValue) {
  EXPECT_TRUE(naturalLess("chr2", "chr10"));
  EXPECT_FALSE(naturalLess("scaffold_10", "scaffold_9"));
}

TEST(Field, AShareTakesAPercentSign) {
  double share = 0.5;
  const Field field = numberField({"power", "Power"}, share, Range::openUnit()).asPercent();
  for (const char* text : {"0.07", "7%", " 7 % ", "7％"}) {
    share = 0.5;
    field.set(text);
    EXPECT_EQ(share, 0.07) << text;
  }
  EXPECT_THAT(errorOf([&] { field.set("150%"); }), Mentions("below 1"));
  EXPECT_THAT(errorOf([&] { field.set("%"); }), Mentions("needs a number"));
}

TEST(Field, RefusesAValueWithTheFeasibleRangeAndKeepsTheOld) {
  double share = 0.3;
  const Field field = numberField({"maf", "Frequency"}, share, Range::openUnit());
  EXPECT_THAT(errorOf([&] { field.set("1.5"); }), Mentions("Frequency", "0", "1"));
  EXPECT_THAT(errorOf([&] { field.set("many"); }), Mentions("many"));
  EXPECT_EQ(share, 0.3);
}

TEST(Work, VisitsEachIndexOnceAndPassesErrorsOn) {
  std::vector<std::atomic<int>> visits(1000);
  parallelFor(visits.size(), {3}, [&](size_t k) { ++visits[k]; });
  EXPECT_TRUE(
      std::all_of(visits.begin(), visits.end(), [](const std::atomic<int>& count) { return count == 1; }));
  EXPECT_EQ(errorOf([] {
              parallelFor(100, {3}, [](size_t k) {
                if (k == 40) throw InputError("forty");
              });
            }),
            "forty");
}

TEST(Work, AStopIsNotAFailure) {
  std::stop_source source;
  EXPECT_THROW(parallelFor(100000, {2, source.get_token()}, [&](size_t /*k*/) { source.request_stop(); }),
               Cancelled);
}

}  // namespace
}  // namespace tailwise::test
