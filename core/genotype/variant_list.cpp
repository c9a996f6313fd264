#include "core/genotype/variant_list.h"

#include <algorithm>
#include <charconv>

#include "core/base/message.h"
#include "core/table/headings.h"
#include "core/table/write_table.h"

namespace tailwise {
namespace {

std::int64_t positionIn(std::string_view word) {
  std::int64_t position = 0;
  const char* end = word.data() + word.size();
  const auto parsed = std::from_chars(word.data(), end, position);
  if (parsed.ec == std::errc() && parsed.ptr == end) return position;
  return static_cast<std::int64_t>(std::clamp(parseNumber(word).value_or(0), -1e15, 1e15));
}

}  // namespace

VariantList::VariantList(std::string path) : path_(std::move(path)), isMap_(hasExtension(path_, ".map")) {
  LineReader lines(path_);
  std::string_view line = lines.next();
  for (; line.starts_with('#'); line = lines.next(), ++headerLines_) {
    if (line.starts_with("#CHROM")) readHeadings(line, lines.number());
  }
  for (; !line.empty(); line = lines.next()) ++size_;
}

void VariantList::readHeadings(std::string_view line, size_t number) {
  std::vector<std::string_view> words;
  splitWords(line, words);
  const Strings header(words.begin(), std::ranges::find(words, "FORMAT"));
  Columns columns{findHeading(header, "pos"), findHeading(header, "id"), findHeading(header, "ref"),
                  findHeading(header, "alt"), findHeading(header, "filter")};
  const size_t last = std::max({columns.position, columns.id, columns.reference, columns.alternate});
  if (last == kNoIndex)
    throw InputError(
        say("%1, line %2: the header needs POS, ID, REF and ALT. Restore the file.", path_, number));
  columns.count = 1 + std::max(last, columns.filter == kNoIndex ? 0 : columns.filter);
  named_ = columns;
}

VariantList::Columns VariantList::columnsFor(const std::vector<std::string_view>& words,
                                             size_t record) const {
  const size_t fields = words.size();
  // Further columns may follow, but a space in an ID would put the position among the alleles.
  const bool hasMore = fields > 6 && !isMap_ && parseNumber(words[2]) && parseNumber(words[3]) &&
                       (words[4].size() == 1 || !parseNumber(words[4]));
  // The genetic distance is optional.
  if (named_ && fields >= named_->count) return *named_;
  if (!named_ && (fields == 6 || hasMore)) return {};
  if (!named_ && fields == 5) return {2, 1, 4, 3};
  if (isMap_ && (fields == 3 || fields == 4)) return {fields - 1, 1, kNoIndex, kNoIndex};
  throw InputError(say("%1, line %2: a variant needs %3 fields. Restore the file.", path_,
                       headerLines_ + record + 1, named_ ? named_->count : (isMap_ ? 4 : 6)));
}

std::unique_ptr<LineReader> VariantList::linesFrom(size_t record) const {
  auto lines = std::make_unique<LineReader>(path_);
  for (size_t k = 0; k < headerLines_ + record; ++k) lines->next();
  return lines;
}

void VariantList::parse(std::string_view lines, size_t firstRecord, const Visitor& visit) const {
  std::vector<std::string_view> words;
  std::string recoded;
  Variant variant;
  size_t record = firstRecord;
  const bool isAllUtf8 = isUtf8(lines);
  forEachLine(lines, [&](std::string_view line) {
    if (!isAllUtf8) line = recoded = asUtf8(line);
    splitWords(line, words);
    const Columns columns = columnsFor(words, record);
    variant.chromosome = words[0];
    variant.position = positionIn(words[columns.position]);
    variant.id = words[columns.id];
    variant.reference = columns.reference == kNoIndex ? "." : words[columns.reference];
    variant.alternate = columns.alternate == kNoIndex ? "." : words[columns.alternate];
    visit(variant, record++, columns.filter != kNoIndex && !isAmong(words[columns.filter], ". PASS"));
  });
}

std::vector<Variant> VariantList::all() const {
  std::vector<Variant> variants;
  const std::unique_ptr<LineReader> lines = linesFrom(0);
  for (std::string_view line = lines->next(); !line.empty(); line = lines->next())
    parse(line, variants.size(), [&](Variant& variant, size_t, bool) { variants.push_back(variant); });
  return variants;
}

}  // namespace tailwise
