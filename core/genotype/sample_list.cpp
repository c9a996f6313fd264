#include "core/genotype/sample_list.h"

#include "core/table/encoding.h"
#include "core/table/files.h"
#include "core/table/headings.h"
#include "core/table/write_table.h"

namespace tailwise {
namespace {

using Words = std::vector<std::string_view>;

/// Where a list has these; kNoIndex for what it lacks.
struct Columns {
  size_t family = 0;
  size_t id = 1;
  size_t sex = 4;
};

/// Visits the lines that are not blank, with their numbers.
void forEachSampleLine(const std::string& path, const std::function<void(const Words&, size_t)>& visit) {
  Words words;
  size_t number = 0;
  forEachLine(decodeText(readBytes(path), path, "").text, [&](std::string_view line) {
    ++number;
    splitWords(line, words);
    if (!words.empty()) visit(words, number);
  });
}

void addSample(SampleList& list, const Words& words, const Columns& columns, const std::string& path,
               size_t line) {
  if (words.size() <= columns.id)
    throw InputError(say("%1, line %2: a sample needs a family ID and an ID. Restore the file.", path, line));
  list.ids.emplace_back(words[columns.id]);
  if (columns.family != kNoIndex) list.familyIds.emplace_back(words[columns.family]);
  list.sexes.push_back(columns.sex < words.size() ? sexOfPlinkCode(words[columns.sex]) : Sex::Unknown);
}

}  // namespace

Sex sexOfWord(const std::string& word) {
  const std::string folded = foldCase(word);
  if (isAmong(folded, "m male man men mann 男")) return Sex::Male;
  return isAmong(folded, "f female woman women w k kvinne 女") ? Sex::Female : Sex::Unknown;
}

Sex sexOfPlinkCode(std::string_view code) {
  if (code == "1") return Sex::Male;
  if (code == "2") return Sex::Female;
  return code == "0" || code == "NA" ? Sex::Unknown : sexOfWord(std::string(code));
}

SampleList readPlinkSamples(const std::string& path) {
  SampleList list;
  Columns columns;
  const bool isFam = hasExtension(path, ".fam");
  forEachSampleLine(path, [&](const Words& words, size_t line) {
    const bool isHeader = words[0] == "#FID" || words[0] == "#IID";
    if (!list.ids.empty() || !words[0].starts_with('#') || (isFam && !isHeader)) {
      addSample(list, words, columns, path, line);
    } else if (isHeader) {
      const bool hasFamily = words[0] == "#FID";
      columns = {hasFamily ? 0 : kNoIndex, hasFamily ? 1U : 0U,
                 findHeading({words.begin(), words.end()}, "sex")};
    }
  });
  return list;
}

SampleList readOxfordSamples(const std::string& path) {
  SampleList list;
  Strings header;
  std::optional<Columns> columns;
  forEachSampleLine(path, [&](const Words& words, size_t line) {
    if (header.empty()) {
      header.assign(words.begin(), words.end());
    } else if (columns) {
      addSample(list, words, *columns, path, line);
    } else if (words.size() == header.size() && words[0] == "0" &&
               (words.size() == 1 || words[1].size() == 1)) {
      const bool hasTwoIds = words.size() > 1 && words[1] == "0" && lowerCase(header[1]) != "missing";
      columns = {hasTwoIds ? 0 : kNoIndex, hasTwoIds ? 1U : 0U, findHeading(header, "sex gender")};
    } else {
      throw InputError(
          say("%1, line %2: below its headings, a .sample needs a line of column types, such as "
              "\"0 0 0 D\". Add it, or restore the file.",
              path, line));
    }
  });
  return list;
}

}  // namespace tailwise
