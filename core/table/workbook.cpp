#include "core/table/workbook.h"

#include <QDir>
#include <QUrl>
#include <QXmlStreamReader>
#include <cmath>
#include <map>

#include "core/table/dates.h"
#include "core/table/errors.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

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

/// _x000D_ stands for a carriage return.
QString unescaped(QString text) {
  for (qsizetype at = text.indexOf(u"_x"); at >= 0 && at + 6 < text.size();
       at = text.indexOf(u"_x", at + 1)) {
    bool isHex = false;
    const ushort code = QStringView(text).mid(at + 2, 4).toUShort(&isHex, 16);
    if (isHex && text[at + 6] == '_') text.replace(at, 7, QChar(code));
  }
  return text;
}

/// What a spreadsheet shows, free of binary noise. A long whole number, such as an ID, has no exponent.
std::string plainNumber(const std::string& stored, double number) {
  if (number < 1e15 || number >= 1e21) return formatNumber(number, 15);
  if (stored.find_first_not_of("0123456789") == std::string::npos) return stored;
  std::string digits = formatNumber(number, 15);
  const size_t exponent = digits.find('e');
  const size_t size = toIndex(digits.substr(exponent + 1)) + 1;
  digits.resize(exponent);
  std::erase(digits, '.');
  digits.resize(size, '0');
  return digits;
}

struct Relation {
  std::string type;
  std::string target;
};

/// The part of this type; `usual` if none is named.
std::string targetOf(const std::map<std::string, Relation>& relations, std::string_view type,
                     const char* usual) {
  for (const auto& entry : relations) {
    if (entry.second.type.ends_with(type)) return entry.second.target;
  }
  return usual;
}

}  // namespace

/// One XML part of a workbook, walked from start tag to start tag.
class Workbook::Part : public QXmlStreamReader {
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
    hasFormula = false;
    while (nextTag(within)) {
      if (name() == u"rPh") skipCurrentElement();
      if (name() == u"t" || name() == u"v") text += unescaped(readElementText()).toStdString();
      hasFormula = hasFormula || name() == u"f";
    }
    return text;
  }

  double progress() const { return real(characterOffset()) / real(bytes_.size()); }

  /// Whether `textOf` passed a formula.
  bool hasFormula = false;

 private:
  std::string bytes_;
  std::string source_;
};

Workbook::Workbook(const std::string& path) : path_(path), archive_(path) {
  // A part's neighbours are named in _rels/NAME.rels beside it, relative to its folder.
  const auto relationsOf = [this](const std::string& source) {
    const std::string folder = source.substr(0, source.rfind('/') + 1);
    const std::string name = folder + "_rels/" + source.substr(folder.size()) + ".rels";
    std::map<std::string, Relation> relations;
    if (!archive_.has(name)) return relations;
    for (Part part(archive_, name, path_); part.nextTag();) {
      const QString target = QString::fromStdString(part.attribute(u"Target")).replace('\\', '/');
      QString whole =
          QDir::cleanPath(target.startsWith('/') ? target : '/' + QString::fromStdString(folder) + target)
              .mid(1);
      if (!archive_.has(whole.toStdString())) whole = QUrl::fromPercentEncoding(whole.toUtf8());
      relations[part.attribute(u"Id")] = {part.attribute(u"Type"), whole.toStdString()};
    }
    return relations;
  };
  const std::string book = targetOf(relationsOf(""), "/officeDocument", "xl/workbook.xml");
  if (!archive_.has(book) || !book.ends_with(".xml")) throw errors::notATable(path);
  std::map<std::string, Relation> relations = relationsOf(book);
  for (Part part(archive_, book, path); part.nextTag();) {
    if (part.name() == u"workbookPr" && isAmong(part.attribute(u"date1904"), "1 true"))
      dates.origin = -24'107;
    if (part.name() != u"sheet") continue;
    names.push_back(part.attribute(u"name"));
    isHidden.push_back(lowerCase(part.attribute(u"state")).ends_with("hidden"));
    parts_.push_back(relations[part.attribute(u"id")].target);
  }
  if (names.empty()) throw errors::notATable(path);
  if (const std::string name = targetOf(relations, "/sharedStrings", "xl/sharedStrings.xml");
      archive_.has(name)) {
    for (Part part(archive_, name, path); part.nextTag();) {
      if (part.name() == u"si") strings_.push_back(part.textOf(u"si"));
    }
  }
  if (const std::string name = targetOf(relations, "/styles", "xl/styles.xml"); archive_.has(name))
    readStyles(name);
  formats_.emplace_back();
}

void Workbook::readStyles(const std::string& name) {
  std::map<size_t, NumberFormat> spelled;
  for (Part part(archive_, name, path_); part.nextTag();) {
    if (part.name() == u"numFmt")
      spelled[toIndex(part.attribute(u"numFmtId"))] = NumberFormat(part.attribute(u"formatCode"));
    if (part.name() != u"cellXfs") continue;
    while (part.nextTag(u"cellXfs")) {
      if (part.name() != u"xf") continue;
      const size_t number = toIndex(part.attribute(u"numFmtId"));
      formats_.push_back(spelled.contains(number) ? spelled[number] : NumberFormat::builtIn(number));
    }
  }
}

void Workbook::read(size_t sheet, const std::function<void(const Row&)>& visit, const Work& work) const {
  size_t line = 0;
  for (Part part(archive_, parts_[sheet], path_); part.nextTag();) {
    if (part.name() != u"row") continue;
    const size_t stated = toIndex(part.attribute(u"r"));
    line = stated == kNoIndex ? line + 1 : stated;
    Row row{line, {}, isAmong(part.attribute(u"hidden"), "1 true")};
    while (part.nextTag(u"row")) {
      if (part.name() != u"c") continue;
      size_t column = columnOf(part.attribute(u"r"));
      if (column == kNoIndex) column = row.cells.size();
      if (column >= limits::kColumns) part.fail();
      row.cells.resize(std::max(row.cells.size(), column + 1));
      row.cells[column] = readCell(part, row);
    }
    while (!row.cells.empty() && row.cells.back().text.empty()) row.cells.pop_back();
    visit(row);
    if (line % 1024 == 0) work.report(part.progress());
  }
}

Workbook::Cell Workbook::readCell(Part& part, Row& row) const {
  const std::string type = part.attribute(u"t");
  const size_t style = toIndex(part.attribute(u"s"));
  const std::string text(trim(part.textOf(u"c")));
  if (text.empty()) {
    row.uncomputed += part.hasFormula && type != "str" ? 1 : 0;
    return {};
  }
  if (type == "s") {
    if (toIndex(text) >= strings_.size()) part.fail();
    return {std::string(trim(strings_[toIndex(text)]))};
  }
  if (type == "b") return {isAmong(lowerCase(text), "0 false") ? "FALSE" : "TRUE"};
  if (const std::optional<Period> day = type == "d" ? readPeriod(text) : std::nullopt) {
    static const NumberFormat kDate = NumberFormat::builtIn(14);
    return {formatNumber(day->start - dates.origin, 15), &kDate};
  }
  const std::optional<double> number = type.empty() || type == "n" ? parseNumber(text) : std::nullopt;
  if (!number) return {text};
  return {plainNumber(text, *number), &formats_[std::min(style, formats_.size() - 1)]};
}

std::string Workbook::showDate(std::string_view number) const {
  double serial = parseNumber(number).value_or(-1);
  if (serial < 0) return std::string(number);
  // Excel counts a 29 February 1900 that never was.
  if (serial < 60 && dates.origin < -25'000) ++serial;
  const std::string date = formatDate(serial + dates.origin);
  return date.empty() ? std::string(number) : date;
}

}  // namespace tailwise
