#include <QXmlStreamReader>
#include <algorithm>
#include <map>

#include "core/table/archive.h"
#include "core/table/assembler.h"
#include "core/table/errors.h"
#include "core/table/formats.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

/// One XML part of a workbook, walked from start tag to start tag.
class Part : public QXmlStreamReader {
 public:
  Part(const ArchiveReader& archive, const std::string& name, std::string source)
      : bytes_(archive.read(name)), source_(std::move(source)) {
    addData(QByteArray::fromRawData(bytes_.data(), std::ssize(bytes_)));
  }

  /// False at the end tag `within`, or at the end of the part.
  bool nextTag(QStringView within = {}) {
    while (!atEnd()) {
      if (readNext() == StartElement) return true;
      if (isDTD()) raiseError();
      if (isEndElement() && name() == within) return false;
    }
    if (hasError()) fail();
    return false;
  }

  [[noreturn]] void fail() const { throw errors::damaged(source_); }

  std::string attribute(QStringView wanted) const {
    for (const QXmlStreamAttribute& each : attributes()) {
      if (each.name() == wanted) return each.value().toString().toStdString();
    }
    return {};
  }

  /// The value or the runs of text up to the end tag `within`, without phonetic hints.
  std::string textOf(QStringView within) {
    std::string text;
    while (nextTag(within)) {
      if (name() == u"rPh") skipCurrentElement();
      if (name() == u"t" || name() == u"v") text += readElementText().toStdString();
    }
    return text;
  }

  double progress() const { return real(characterOffset()) / real(bytes_.size()); }

 private:
  std::string bytes_;
  std::string source_;
};

size_t toIndex(const std::string& text) {
  const double value = parseNumber(text).value_or(-1);
  return value >= 0 && value < 4e9 ? static_cast<size_t>(value) : kNoIndex;
}

/// "C7" is in column 2.
size_t columnOf(const std::string& reference) {
  size_t column = 0;
  for (const char letter : reference.substr(0, 4)) {
    if (letter >= 'A' && letter <= 'Z') column = column * 26 + static_cast<size_t>(letter - 'A' + 1);
  }
  return column - 1;
}

class Workbook {
 public:
  explicit Workbook(const std::string& path) : path_(path), archive_(path) {
    if (!archive_.has("xl/workbook.xml")) {
      throw errors::notATable(path);
    }
    std::map<std::string, std::string> targets;
    for (Part part(archive_, "xl/_rels/workbook.xml.rels", path); part.nextTag();)
      targets[part.attribute(u"Id")] = part.attribute(u"Target");
    for (Part part(archive_, "xl/workbook.xml", path); part.nextTag();) {
      if (part.name() != u"sheet") continue;
      const std::string& target = targets[part.attribute(u"id")];
      names.push_back(part.attribute(u"name"));
      isHidden.push_back(lowerCase(part.attribute(u"state")).ends_with("hidden"));
      parts_.push_back(target.starts_with('/') ? target.substr(1) : "xl/" + target);
    }
    if (archive_.has("xl/sharedStrings.xml")) {
      for (Part part(archive_, "xl/sharedStrings.xml", path); part.nextTag();) {
        if (part.name() == u"si") strings_.push_back(part.textOf(u"si"));
      }
    }
    if (archive_.has("xl/styles.xml")) readStyles();
  }

  /// Returns the number of rows that have two or more cells.
  size_t read(size_t sheet, TableAssembler& assembler, const Work& work) const {
    size_t line = 0;
    size_t wideRows = 0;
    for (Part part(archive_, parts_[sheet], path_); part.nextTag();) {
      if (part.name() != u"row") continue;
      const size_t stated = toIndex(part.attribute(u"r"));
      line = stated == kNoIndex ? line + 1 : stated;
      Strings cells;
      while (part.nextTag(u"row")) {
        if (part.name() != u"c") continue;
        size_t column = columnOf(part.attribute(u"r"));
        if (column == kNoIndex) column = cells.size();
        if (column >= limits::kColumns) part.fail();
        cells.resize(std::max(cells.size(), column + 1));
        cells[column] = trim(readCell(part));
      }
      while (!cells.empty() && cells.back().empty()) cells.pop_back();
      wideRows += cells.size() > 1 ? 1 : 0;
      assembler.addRow(std::vector<std::string_view>(cells.begin(), cells.end()), line);
      if (line % 1024 == 0) work.report(part.progress());
    }
    return wideRows;
  }

  Strings names;
  std::vector<bool> isHidden;

 private:
  /// A format such as 00000 shows the number 2003 as the ID 02003.
  void readStyles() {
    std::map<std::string, size_t> widths;
    for (Part part(archive_, "xl/styles.xml", path_); part.nextTag();) {
      const std::string code = part.attribute(u"formatCode");
      if (part.name() == u"numFmt" && code.size() < 40 && code.find_first_not_of('0') == std::string::npos)
        widths[part.attribute(u"numFmtId")] = code.size();
      if (part.name() != u"cellXfs") continue;
      while (part.nextTag(u"cellXfs")) {
        if (part.name() == u"xf") paddedWidths_.push_back(widths[part.attribute(u"numFmtId")]);
      }
    }
  }

  std::string readCell(Part& part) const {
    const std::string type = part.attribute(u"t");
    const size_t style = toIndex(part.attribute(u"s"));
    std::string text = part.textOf(u"c");
    if (text.empty()) return text;
    if (type == "s") {
      if (toIndex(text) >= strings_.size()) part.fail();
      return strings_[toIndex(text)];
    }
    if (type == "b") return text == "1" ? "TRUE" : "FALSE";
    const std::optional<double> number = type.empty() || type == "n" ? parseNumber(text) : std::nullopt;
    if (!number) return text;
    text = formatNumber(*number, 15);  // What a spreadsheet shows, and free of binary noise.
    const size_t width = style < paddedWidths_.size() ? paddedWidths_[style] : 0;
    if (text.size() < width && text.find_first_not_of("0123456789") == std::string::npos)
      text.insert(0, width - text.size(), '0');
    return text;
  }

  std::string path_;
  ArchiveReader archive_;
  Strings parts_;
  Strings strings_;
  std::vector<size_t> paddedWidths_;
};

std::vector<size_t> candidateSheets(const Workbook& book, const std::string& wanted,
                                    const std::string& path) {
  std::vector<size_t> sheets;
  for (size_t sheet = 0; sheet < book.names.size(); ++sheet) {
    if (wanted.empty() ? !book.isHidden[sheet] : foldCase(book.names[sheet]) == foldCase(wanted))
      sheets.push_back(sheet);
  }
  if (sheets.empty() && toIndex(wanted) - 1 < book.names.size()) sheets.push_back(toIndex(wanted) - 1);
  if (sheets.empty())
    throw InputError(say("%1 has no sheet \"%2\". Choose one of: %3.", path, wanted, join(book.names, ", ")));
  return sheets;
}

}  // namespace

ImportedTable readWorkbook(const std::string& path, const TableFormat& format, const Work& work) {
  const Workbook book(path);
  std::vector<size_t> sheets = candidateSheets(book, format.sheet, path);
  sheets.push_back(sheets.front());  // If no sheet looks like a table, the first is taken as it is.
  for (size_t attempt = 0;; ++attempt) {
    TableFormat used = format;
    used.sheet = book.names[sheets[attempt]];
    TableAssembler assembler(path, used, TableAssembler::ShortRows::AreFilled);
    if (book.read(sheets[attempt], assembler, work) < 2 && attempt + 1 < sheets.size()) continue;
    ImportedTable imported = assembler.finish();
    imported.sheets = book.names;
    if (format.sheet.empty() && book.names.size() > 1) {
      imported.notes.inform(say("%1: read the sheet \"%2\", one of: %3. Choose another with --sheet.", path,
                                used.sheet, join(book.names, ", ")));
    }
    return imported;
  }
}

}  // namespace tailwise
