// Runs the cases of tests/reference, whose values were computed independently; each names its source.

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <map>

#include "core/table/files.h"
#include "core/table/write_table.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

struct Case {
  std::string folder;
  QJsonObject entry;

  std::string text(const char* key) const { return entry[key].toString().toStdString(); }
  friend std::ostream& operator<<(std::ostream& stream, const Case& each) {
    return stream << each.text("name");
  }
};

std::vector<Case> allCases() {
  std::vector<Case> cases;
  for (const QFileInfo& folder : QDir(QString::fromStdString(sourcePath("tests/reference")))
                                     .entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
    const std::string path = folder.filePath().toStdString();
    for (const auto entry :
         QJsonDocument::fromJson(QByteArray::fromStdString(readBytes(path + "/cases.json"))).array())
      cases.push_back({path, entry.toObject()});
  }
  return cases;
}

std::string keyOf(const Table& table, size_t row, const QJsonArray& columns) {
  std::string key;
  for (const auto column : columns) {
    const std::string_view cell = table.column(column.toString().toStdString())[row];
    key += (parseNumber(cell) ? formatExactly(*parseNumber(cell)) : std::string(cell)) + ' ';
  }
  return key;
}

class Reference : public testing::TestWithParam<Case> {};

TEST_P(Reference, Agrees) {
  const Case& given = GetParam();
  const Table got =
      Scratch().shell("cd '" + given.folder + "' && tailwise " + given.text("args") + " --out -").table();
  const Table expected = fromLines(readBytes(given.folder + '/' + given.text("expected")), "expected");
  ASSERT_GT(expected.rowCount(), 0);
  ASSERT_TRUE(!given.entry["exact_rows"].toBool() || got.rowCount() == expected.rowCount());
  std::map<std::string, size_t> rows;
  for (size_t row = 0; row < got.rowCount(); ++row) rows[keyOf(got, row, given.entry["key"].toArray())] = row;
  const QJsonObject tolerances = given.entry["compare"].toObject();
  for (size_t row = 0; row < expected.rowCount(); ++row) {
    const std::string key = keyOf(expected, row, given.entry["key"].toArray());
    ASSERT_TRUE(rows.contains(key)) << key;
    for (const QString& name : tolerances.keys()) {
      const std::string_view want = expected.column(name.toStdString())[row];
      const std::string_view have = got.column(name.toStdString())[rows[key]];
      const std::optional<double> number = parseNumber(want);
      const double allowed = tolerances[name]["abs"].toDouble() +
                             tolerances[name]["rel"].toDouble() * std::abs(number.value_or(0));
      EXPECT_TRUE(want.empty() || want == have ||
                  (number && parseNumber(have) && std::abs(*parseNumber(have) - *number) <= allowed))
          << key << name.toStdString() << ": " << have << ", expected " << want;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Cases, Reference, testing::ValuesIn(allCases()),
                         [](const testing::TestParamInfo<Case>& each) {
                           std::string name = fileName(each.param.folder) + '_' + each.param.text("name");
                           std::replace_if(
                               name.begin(), name.end(),
                               [](char letter) { return std::isalnum(letter) == 0; }, '_');
                           return name;
                         });

}  // namespace
}  // namespace tailwise::test
