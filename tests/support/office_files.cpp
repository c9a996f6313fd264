#include "tests/support/office_files.h"

#include <readstat.h>

#include <QString>

#include "core/base/number.h"
#include "core/table/archive.h"
#include "core/table/write_table.h"

namespace tailwise::test {
namespace {

constexpr const char* kRelations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

std::string escaped(std::string_view text) {
  return QString::fromStdString(std::string(text)).toHtmlEscaped().toStdString();
}

std::string element(const std::string& tag, const std::string& attributes, const std::string& content = "") {
  return '<' + tag + ' ' + attributes + '>' + content + "</" + tag + '>';
}

std::string attribute(const std::string& name, const std::string& value) {
  return name + "=\"" + escaped(value) + "\" ";
}

std::string relation(const std::string& id, const std::string& type, const std::string& target) {
  return element("Relationship", attribute("Id", id) + attribute("Type", kRelations + ('/' + type)) +
                                     attribute("Target", target));
}

std::string cellElement(std::string_view cell, Strings& shared) {
  if (cell.empty()) return "<c/>";
  const size_t colon = cell.find(':');
  const std::string kind(cell.substr(0, colon));
  if (colon == std::string::npos || !isAmong(kind, "n n1 n2 b e")) {
    shared.emplace_back(cell);
    return element("c", attribute("t", "s"), element("v", "", std::to_string(shared.size() - 1)));
  }
  return element("c", attribute("t", kind.substr(0, 1)) + attribute("s", '0' + kind.substr(1)),
                 element("v", "", escaped(cell.substr(colon + 1))));
}

std::string sheetPart(const std::string& content, Strings& shared) {
  std::string rows;
  std::vector<std::string_view> cells;
  forEachLine(content, [&](std::string_view line) {
    splitAt(line, '\t', cells);
    std::string row;
    for (const std::string_view cell : cells) row += cellElement(cell, shared);
    rows += element("row", "", row);
  });
  return element("worksheet", "", element("sheetData", "", rows));
}

std::string stylesPart(const Strings& formats) {
  std::string codes;
  std::string styles = element("xf", attribute("numFmtId", "0"));
  for (size_t k = 0; k < formats.size(); ++k) {
    const std::string number = attribute("numFmtId", std::to_string(164 + k));
    codes += element("numFmt", number + attribute("formatCode", formats[k]));
    styles += element("xf", number);
  }
  return element("styleSheet", "", element("numFmts", "", codes) + element("cellXfs", "", styles));
}

readstat_variable_t* addVariable(readstat_writer_t* writer, const TestVariable& given, bool isSpss) {
  readstat_variable_t* variable = readstat_add_variable(
      writer, given.name.c_str(), given.isText ? READSTAT_TYPE_STRING : READSTAT_TYPE_DOUBLE,
      given.isText ? 16 : 8);
  if (!given.format.empty()) readstat_variable_set_format(variable, given.format.c_str());
  for (const std::string& code : given.missingCodes)
    readstat_variable_add_missing_double_value(variable, std::stod(code));
  if (given.labels.empty()) return variable;
  readstat_label_set_t* labels =
      readstat_add_label_set(writer, isSpss ? READSTAT_TYPE_DOUBLE : READSTAT_TYPE_INT32, given.name.c_str());
  for (const auto& [code, text] : given.labels) {
    isSpss ? readstat_label_double_value(labels, code, text.c_str())
           : readstat_label_int32_value(labels, code, text.c_str());
  }
  readstat_variable_set_label_set(variable, labels);
  return variable;
}

}  // namespace

void TestWorkbook::write(const std::string& path) const {
  std::vector<ArchivePart> parts;
  Strings shared;
  std::string names;
  std::string relations =
      relation("strings", "sharedStrings", stringsPart) + relation("styles", "styles", "styles.xml");
  for (const auto& [name, content] : sheets) {
    const std::string part = "sheet" + std::to_string(parts.size() + 1) + ".xml";
    parts.push_back({"xl/worksheets/" + part, sheetPart(content, shared)});
    names += element("sheet", attribute("name", name) + attribute("r:id", part));
    relations += relation(part, "worksheet", sheetFolder + part);
  }
  std::string strings;
  for (const std::string& text : shared) strings += element("si", "", element("t", "", escaped(text)));
  parts.push_back({"xl/" + stringsPart, element("sst", "", strings)});
  parts.push_back({"xl/styles.xml", stylesPart(formats)});
  parts.push_back(
      {"xl/" + bookPart, element("workbook", attribute("xmlns:r", kRelations),
                                 element("workbookPr", attribute("date1904", countsFrom1904 ? "1" : "0")) +
                                     element("sheets", "", names))});
  parts.push_back({"xl/_rels/" + bookPart + ".rels", element("Relationships", "", relations)});
  parts.push_back(
      {"_rels/.rels", element("Relationships", "", relation("book", "officeDocument", "xl/" + bookPart))});
  writeArchive(path, parts);
}

std::string statisticsFile(const std::string& name, const std::vector<TestVariable>& variables, int version) {
  std::string bytes;
  const std::unique_ptr<readstat_writer_t, decltype(&readstat_writer_free)> owner(readstat_writer_init(),
                                                                                  readstat_writer_free);
  readstat_writer_t* writer = owner.get();
  readstat_set_data_writer(writer, [](const void* data, size_t size, void* out) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
    return static_cast<ssize_t>(size);
  });
  if (version != 0) readstat_writer_set_file_format_version(writer, static_cast<std::uint8_t>(version));
  std::vector<readstat_variable_t*> handles;
  handles.reserve(variables.size());
  for (const TestVariable& variable : variables)
    handles.push_back(addVariable(writer, variable, hasExtension(name, ".sav")));

  auto* begin = readstat_begin_writing_sas7bdat;
  if (hasExtension(name, ".sav")) begin = readstat_begin_writing_sav;
  if (hasExtension(name, ".dta")) begin = readstat_begin_writing_dta;
  if (hasExtension(name, ".xpt")) begin = readstat_begin_writing_xport;
  begin(writer, &bytes, std::ssize(variables[0].cells));
  for (size_t row = 0; row < variables[0].cells.size(); ++row) {
    readstat_begin_row(writer);
    for (size_t j = 0; j < variables.size(); ++j) {
      const std::string& cell = variables[j].cells[row];
      if (variables[j].isText) {
        readstat_insert_string_value(writer, handles[j], cell.c_str());
      } else if (const std::optional<double> number = parseNumber(cell)) {
        readstat_insert_double_value(writer, handles[j], *number);
      } else {
        readstat_insert_missing_value(writer, handles[j]);
      }
    }
    readstat_end_row(writer);
  }
  readstat_end_writing(writer);
  return bytes;
}

}  // namespace tailwise::test
