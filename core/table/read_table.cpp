#include "core/table/read_table.h"

#include <QFile>
#include <QFileInfo>

#include "core/table/encoding.h"
#include "core/table/files.h"
#include "core/table/formats.h"

namespace tailwise {
namespace {

std::string firstBytes(const std::string& path) {
  QFile file(QString::fromStdString(path));
  return QFileInfo(file).isFile() && file.open(QIODevice::ReadOnly) ? file.read(4).toStdString()
                                                                    : std::string();
}

bool isIdHeading(std::string_view word) {
  const std::string lower = lowerCase(word.substr(word.starts_with('#') ? 1 : 0));
  return lower == "iid" || lower == "id" || lower == "fid";
}

}  // namespace

Fields TableFormat::fields() {
  return {
      textField({"sheet", say("Sheet"),
                 say("The name or number of a workbook's sheet. Default: the first with data.")},
                sheet),
      choiceField(
          {"separator", say("Separator"), say("What stands between the cells of a text file.")}, separator,
          kSeparatorNames,
          {say("Detect"), say("Tab"), say("Semicolon"), say("Vertical bar"), say("Comma"), say("Spaces")}),
      choiceField({"decimal", say("Decimal mark"),
                   say("Settles numbers such as 1,234 that can be read in two ways.")},
                  decimal, kDecimalMarkNames, {say("Detect"), say("Point"), say("Comma")}),
      countField({"header-line", say("Header line"),
                  say("The line that holds the column names. Default: detected.")},
                 headerLine, Range::atLeast(1)),
      textField({"encoding", say("Encoding"), say("Such as UTF-8 or Windows-1252. Default: detected.")},
                encoding),
  };
}

ImportedTable readTable(const std::string& path, const TableFormat& format, const Work& work) {
  requireReadable(path);
  const std::string magic = firstBytes(path);
  if (magic == "PK\x03\x04") return readWorkbook(path, format, work);
  if (magic == "\xD0\xCF\x11\xE0") {
    throw InputError(say(
        "%1 is an old or password-protected Excel file. Save it as an unprotected .xlsx or as CSV.", path));
  }
  if (isStatisticsFile(path)) return readStatisticsFile(path, work);
  return parseTable(readBytes(path), path, format, work);
}

Strings readIdList(const std::string& path) {
  const auto fromColumn = [](const Table& table) {
    const Column& column = idColumn(table, "");
    Strings ids;
    for (size_t row = 0; row < column.size(); ++row) ids.emplace_back(column[row]);
    return ids;
  };
  requireReadable(path);
  if (firstBytes(path) == "PK\x03\x04" || isStatisticsFile(path)) {
    const Table table = readTable(path).table;
    if (table.find("IID") == nullptr && table.find("ID") == nullptr) {
      throw InputError(say("%1 needs a column headed IID or ID. Add that heading above the IDs.", path));
    }
    return fromColumn(table);
  }
  std::string text = decodeText(readBytes(path), path, "").text;
  std::vector<std::string_view> lines;
  std::vector<std::string_view> words;
  std::string spaced = text;
  for (char& letter : spaced) {
    if (letter == '\r') letter = '\n';
    if (letter == ',' || letter == ';' || letter == '"') letter = ' ';
  }
  splitAt(spaced, '\n', lines);
  Strings ids;
  for (const std::string_view line : lines) {
    splitWords(line, words);
    if (std::any_of(words.begin(), words.end(), isIdHeading))
      return fromColumn(parseTable(std::move(text), path).table);
    if (!words.empty()) ids.emplace_back(words[words.size() > 1 ? 1 : 0]);
  }
  return ids;
}

const Column& idColumn(const Table& table, const std::string& name) {
  if (!name.empty()) return table.column(name);
  for (const char* usual : {"IID", "ID"}) {
    if (const Column* column = table.find(usual)) return *column;
  }
  return table.columns.front();
}

}  // namespace tailwise
