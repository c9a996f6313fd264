#include "core/genotype/call_preview.h"

#include <algorithm>

#include "core/genotype/call_reading.h"

namespace tailwise {
namespace {

/// The first row with several cells, or the one that the user has named, stands for the header.
CallSection sectionWithoutRoles(const CallSheet& sheet, std::optional<size_t> headerLine) {
  CallSection section{&sheet};
  sheet.forEachRow({}, [&](const CallSheet::Cells& cells, CallSheet::Place place) {
    section.start = place;
    if (!section.header.empty()) return false;
    if (headerLine ? place.line == *headerLine : countFilled(cells) > 1)
      section.header.assign(cells.begin(), cells.end());
    return true;
  });
  return section;
}

}  // namespace

std::vector<CallRole> CallPreview::choices() const {
  std::vector all{CallRole::None,  CallRole::Sample,     CallRole::Variant,
                  CallRole::Calls, CallRole::Chromosome, CallRole::Position};
  std::erase_if(all, [this](CallRole role) {
    return (shape == CallShape::VariantRows && role == CallRole::Sample) ||
           (shape == CallShape::SampleRows && role > CallRole::Calls);
  });
  return all;
}

void CallPreview::assign(size_t column, CallRole role, CallLayout& layout) const {
  const std::string& name = columns[column];
  const std::array<std::pair<CallRole, std::string*>, 4> single{
      {{CallRole::Sample, &layout.sampleColumn},
       {CallRole::Variant, &layout.variantColumn},
       {CallRole::Chromosome, &layout.chromosomeColumn},
       {CallRole::Position, &layout.positionColumn}}};
  for (const auto& [own, value] : single) {
    if (own == role) {
      *value = name;
    } else if (*value == name) {
      value->clear();
    }
  }
  std::erase(layout.callColumns, name);
  std::erase(layout.skippedColumns, name);
  if (role == CallRole::None) layout.skippedColumns.push_back(name);
  if (role != CallRole::Calls) return;
  if (shape == CallShape::CallRows) {
    // A column of single letters joins another as the second allele. Any other takes the place of the present
    // one.
    const auto hasLetters = [this](size_t k) {
      return std::ranges::all_of(rows, [k](const Strings& row) { return row[k].size() <= 1; });
    };
    layout.callColumns.clear();
    for (size_t k = 0; k < roles.size(); ++k) {
      if (k != column && roles[k] == CallRole::Calls && hasLetters(k) && hasLetters(column))
        layout.callColumns = {columns[k]};
    }
  }
  layout.callColumns.push_back(name);
}

CallPreview previewCalls(const std::string& path, const CallLayout& given, const SampleTest& isSample) {
  constexpr size_t kMostColumns = 40;
  constexpr size_t kMostRows = 30;
  const CallSearch found(path, given, isSample);
  const CallSection section =
      found.sections.empty() ? sectionWithoutRoles(found.firstSheet(), given.headerLine) : found.sections[0];
  CallPreview preview{.width = section.header.size(), .shape = section.shape};
  if (!found.sections.empty()) preview.summary = describeLayout(section);
  for (size_t k = 0; k < std::min(kMostColumns, preview.width); ++k)
    preview.columns.push_back(referenceTo(section.header, k));
  preview.roles.resize(preview.columns.size());
  const auto mark = [&](size_t column, CallRole role) {
    if (column < preview.roles.size()) preview.roles[column] = role;
  };
  for (const CallSection::Source& source : section.sources) {
    mark(source.first, CallRole::Calls);
    mark(source.second, CallRole::Calls);
  }
  mark(section.sample, CallRole::Sample);
  mark(section.variant, CallRole::Variant);
  mark(section.chromosome, CallRole::Chromosome);
  mark(section.position, CallRole::Position);
  section.sheet->forEachRow(section.start, [&](const CallSheet::Cells& cells, CallSheet::Place place) {
    if (countFilled(cells) == 0) return true;
    Strings& row = preview.rows.emplace_back();
    for (size_t k = 0; k < preview.columns.size(); ++k) row.emplace_back(cellAt(cells, k));
    preview.lines.push_back(place.line);
    return preview.rows.size() < kMostRows;
  });
  return preview;
}

}  // namespace tailwise
