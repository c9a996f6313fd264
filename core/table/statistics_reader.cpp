#include <readstat.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "core/table/errors.h"
#include "core/table/formats.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

using Parse = readstat_error_t (*)(readstat_parser_t*, const char*, void*);

Parse parserFor(const std::string& path) {
  if (hasExtension(path, ".sav") || hasExtension(path, ".zsav")) return readstat_parse_sav;
  if (hasExtension(path, ".por")) return readstat_parse_por;
  if (hasExtension(path, ".dta")) return readstat_parse_dta;
  if (hasExtension(path, ".sas7bdat")) return readstat_parse_sas7bdat;
  return hasExtension(path, ".xpt") ? readstat_parse_xport : nullptr;
}

std::string orEmpty(const char* text) { return text == nullptr ? std::string() : std::string(trim(text)); }

std::string toText(readstat_value_t value) {
  if (readstat_value_type_class(value) == READSTAT_TYPE_CLASS_STRING)
    return orEmpty(readstat_string_value(value));
  const double number = readstat_double_value(value);
  if (readstat_value_type(value) == READSTAT_TYPE_FLOAT && number != std::floor(number))
    return formatNumber(number, 7);
  return formatNumber(number, number == std::floor(number) ? 17 : 15);
}

struct Reading {
  const Work& work;
  Table table;
  Strings labelSetOfColumn;
  std::map<std::string, std::map<std::string, std::string>> labelSets;
  std::exception_ptr failure;

  /// Exceptions must not pass through the C library.
  template <class Action>
  static int guarded(void* context, Action action) {
    auto& reading = *static_cast<Reading*>(context);
    try {
      action(reading);
      return READSTAT_HANDLER_OK;
    } catch (...) {
      reading.failure = std::current_exception();
      return READSTAT_HANDLER_ABORT;
    }
  }

  void requireWithinLimits(size_t rows) const {
    if (table.columns.size() <= limits::kColumns && rows <= limits::kRows &&
        rows * table.columns.size() <= limits::kCells)
      return;
    throw errors::tableTooLarge(table.source, rows);
  }
};

int onVariable(int /*index*/, readstat_variable_t* variable, const char* labelSet, void* context) {
  return Reading::guarded(context, [&](Reading& reading) {
    reading.table.columns.emplace_back(orEmpty(readstat_variable_get_name(variable))).decimal =
        DecimalMark::Point;
    reading.labelSetOfColumn.push_back(orEmpty(labelSet));
    reading.requireWithinLimits(0);
  });
}

int onValue(int row, readstat_variable_t* variable, readstat_value_t value, void* context) {
  return Reading::guarded(context, [&](Reading& reading) {
    const auto index = static_cast<size_t>(readstat_variable_get_index(variable));
    reading.table.columns.at(index).append(readstat_value_is_missing(value, variable) != 0 ? ""
                                                                                           : toText(value));
    if (index > 0) return;
    reading.table.lines.push_back(static_cast<std::uint32_t>(row + 1));
    reading.requireWithinLimits(reading.table.lines.size());
    reading.work.check();
  });
}

int onLabel(const char* labelSet, readstat_value_t value, const char* label, void* context) {
  return Reading::guarded(context, [&](Reading& reading) {
    reading.labelSets[orEmpty(labelSet)][toText(value)] = orEmpty(label);
  });
}

/// Labels replace the codes when every value has one. A measurement with a few labelled values stays a
/// number.
void applyLabels(Column& column, const std::map<std::string, std::string>& labels, Notes& notes) {
  Column labelled(column.name);
  Strings used;
  bool isComplete = true;
  for (size_t row = 0; row < column.size(); ++row) {
    const auto found = labels.find(std::string(column[row]));
    isComplete = isComplete && (found != labels.end() || column[row].empty());
    labelled.append(found == labels.end() ? "" : found->second);
    if (found == labels.end()) continue;
    const std::string pair = found->first + " = " + found->second;
    if (used.size() < 10 && std::find(used.begin(), used.end(), pair) == used.end()) used.push_back(pair);
  }
  if (isComplete) {
    column = std::move(labelled);
  } else if (!used.empty()) {
    notes.warn(
        say("Only some values of \"%1\" have labels (%2), so it keeps its numbers. If these mean "
            "\"missing\", declare them (--missing).",
            column.name, examples(used)));
  }
}

}  // namespace

bool isStatisticsFile(const std::string& path) { return parserFor(path) != nullptr; }

ImportedTable readStatisticsFile(const std::string& path, const Work& work) {
  const std::unique_ptr<readstat_parser_t, decltype(&readstat_parser_free)> parser(readstat_parser_init(),
                                                                                   readstat_parser_free);
  readstat_set_variable_handler(parser.get(), onVariable);
  readstat_set_value_handler(parser.get(), onValue);
  readstat_set_value_label_handler(parser.get(), onLabel);
  Reading reading{work};
  reading.table.source = path;
  const readstat_error_t error = parserFor(path)(parser.get(), path.c_str(), &reading);
  if (reading.failure) std::rethrow_exception(reading.failure);
  ImportedTable imported{std::move(reading.table)};
  std::vector<Column>& columns = imported.table.columns;
  if (error != READSTAT_OK || columns.empty() || columns.back().size() != columns.front().size()) {
    throw errors::damaged(path);
  }
  for (size_t j = 0; j < columns.size(); ++j) {
    const auto labels = reading.labelSets.find(reading.labelSetOfColumn[j]);
    if (labels != reading.labelSets.end()) applyLabels(columns[j], labels->second, imported.notes);
  }
  return imported;
}

}  // namespace tailwise
