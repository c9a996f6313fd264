#include <algorithm>

#include "core/table/files.h"
#include "core/table/id_index.h"
#include "core/table/read_table.h"

namespace tailwise {

Table joinTables(Table first, const Table& second, const std::string& idName, Notes& notes) {
  const Column& firstIds = idColumn(first, idName);
  const Column* sameName = second.find(firstIds.name);
  const Column& secondIds = sameName != nullptr ? *sameName : idColumn(second, "");
  const IdIndex firstIndex(first, firstIds);
  const IdIndex secondIndex(second, secondIds);

  std::vector<size_t> sourceRows;
  Strings onlyInFirst;
  Strings onlyInSecond;
  for (size_t row = 0; row < first.rowCount(); ++row) {
    sourceRows.push_back(secondIndex.find(firstIds[row]));
    if (sourceRows.back() == kNoIndex) onlyInFirst.emplace_back(firstIds[row]);
  }
  for (size_t row = 0; row < second.rowCount(); ++row) {
    if (firstIndex.find(secondIds[row]) != kNoIndex) continue;
    sourceRows.push_back(row);
    onlyInSecond.emplace_back(secondIds[row]);
  }
  if (onlyInFirst.size() == first.rowCount()) {
    throw InputError(
        say("%1 and %2 have no ID in common: the first has %3, the second %4. Check the ID columns.",
            first.source, second.source, examples(onlyInFirst), examples(onlyInSecond)));
  }
  const auto noteAbsent = [&notes](const Strings& ids, const std::string& file) {
    if (!ids.empty())
      notes.inform(say("People with no row in %1: %2 (%3).", file, ids.size(), examples(ids)));
  };
  noteAbsent(onlyInFirst, second.source);
  noteAbsent(onlyInSecond, first.source);

  for (const std::string& id : onlyInSecond) {
    for (Column& column : first.columns) column.append(&column == &firstIds ? std::string_view(id) : "");
    if (!first.lines.empty()) first.lines.push_back(first.lines.back() + 1);
  }
  for (const Column& column : second.columns) {
    const bool clashes = first.find(column.name) != nullptr;
    if (&column == &secondIds || (clashes && lowerCase(column.name) == "fid")) continue;
    Column joined(clashes ? column.name + '.' + fileName(second.source) : column.name);
    if (clashes)
      notes.warn(say("Both tables have a column \"%1\". The one from %2 is now called \"%3\".", column.name,
                     second.source, joined.name));
    joined.decimal = column.decimal;
    for (const size_t row : sourceRows) joined.append(row == kNoIndex ? "" : column[row]);
    first.columns.push_back(std::move(joined));
  }
  first.source += " + " + fileName(second.source);
  return first;
}

}  // namespace tailwise
