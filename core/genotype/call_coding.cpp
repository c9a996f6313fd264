#include "core/genotype/call_coding.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/number.h"

namespace tailwise {
namespace {

/// For each coding, the cells that it reads otherwise than the plain one does. "!" marks one that it lacks.
constexpr std::array<const char*, kCallCodingNames.size()> kMeanings{
    "",
    "9=NA",
    "-1=0 −1=0 0=1 1=2 2=! 9=NA",
    "0=! 1=0 2=1 3=2 9=NA",
    "0.5=1 0,5=1 1=2 2=!",
    "0=NA 1=1/1 2=2/2 11=1/1 12=1/2 13=1/3 14=1/4 21=1/2 22=2/2 23=2/3 24=2/4 31=1/3 32=2/3 33=3/3 34=3/4 "
    "41=1/4 42=2/4 43=3/4 44=4/4",
    "A=A/A H=A/B B=B/B C=NA D=NA U=NA a=A/A h=A/B b=B/B c=NA d=NA u=NA G=! T=!",
    "R=A/G Y=C/T S=C/G W=A/T K=G/T M=A/C H=Both r=A/G y=C/T s=C/G w=A/T k=G/T m=A/C",
    "1=2 2=1",
    "2=!"};

/// A spreadsheet may write 1 as 1.0.
std::string_view withoutIdleZeros(std::string_view cell) {
  if (cell.size() < 3 || cell.back() != '0' || cell.find('.') == std::string::npos || cell.front() == '.')
    return cell;
  const std::string_view shorter = cell.substr(0, cell.find_last_not_of('0') + 1);
  return shorter.ends_with('.') ? shorter.substr(0, shorter.size() - 1) : shorter;
}

bool isMinusOne(std::string_view cell) { return isAmong(withoutIdleZeros(cell), "-1 −1"); }

size_t countOf(const CellCounts& column, std::string_view cells) {
  size_t total = 0;
  for (const auto& [cell, count] : column) total += isAmong(withoutIdleZeros(cell), cells) ? count : 0;
  return total;
}

/// Many programs write −1 for a missing call. Breeders write it for a homozygote, and then have no 2.
CallCoding meaningOfMinusOne(const std::vector<const CellCounts*>& columns) {
  double minusOnes = 0;
  double cells = 0;
  double expectedTwos = 0;
  size_t withTwos = 0;
  size_t withMinusOnes = 0;
  for (const CellCounts* column : columns) {
    const double own = real(countOf(*column, "-1 −1"));
    const double ones = real(countOf(*column, "1"));
    const double called = ones + real(countOf(*column, "0"));
    withTwos += countOf(*column, "2") > 0 ? 1 : 0;
    withMinusOnes += own > 0 ? 1 : 0;
    // A column of nothing else is an assay that failed, or one that does not vary.
    if (called == 0) continue;
    minusOnes += own;
    cells += own + called;
    expectedTwos += square(ones) / (4 * called);
  }
  // One column with a 2 among many may hold something else, such as a parity.
  if (minusOnes == 0 || 10 * withTwos > withMinusOnes) return CallCoding::Plain;
  const double share = minusOnes / cells;
  if (withTwos > 0) return share > 0.1 ? CallCoding::Auto : CallCoding::Plain;
  if (share > 0.3 || (share > 0.1 && expectedTwos >= 3)) return CallCoding::Centred;
  return share < 0.1 && expectedTwos < 3 ? CallCoding::Plain : CallCoding::Auto;
}

/// C and D stand for "not A" and "not B" in a cross, where they are few. Among bases, C is not.
bool mayBeCross(const std::vector<const CellCounts*>& columns) {
  size_t own = 0;
  size_t others = 0;
  for (const CellCounts* column : columns) {
    own += countOf(*column, "H B h b");
    others += countOf(*column, "C D G T c d g t");
  }
  return own > 4 * others;
}

}  // namespace

CellStyle styleOfCell(std::string_view cell) {
  constexpr size_t kLongest = 120;
  if (cell.empty()) return CellStyle::Missing;
  if (cell.size() > kLongest) return CellStyle::Word;
  if (isMinusOne(cell)) return CellStyle::Number;
  const WrittenCall call = WrittenCall::parse(cell);
  switch (call.kind) {
    case WrittenCall::Kind::Missing:
    case WrittenCall::Kind::Control:
      return CellStyle::Missing;
    case WrittenCall::Kind::Copies:
      return CellStyle::Number;
    case WrittenCall::Kind::Alleles:
    case WrittenCall::Kind::Both:
      return cell.size() == 1 ? CellStyle::Letter : CellStyle::Pair;
    case WrittenCall::Kind::Unreadable:
      break;
  }
  cell = withoutIdleZeros(cell);
  if (cell.size() == 1 && isAmong(upperCase(cell), "B H D U R Y S W K M")) return CellStyle::Letter;
  const bool isDigitPair = cell.size() == 2 && cell.find_first_not_of("1234") == std::string::npos;
  return isDigitPair || isAmong(cell, "3 9 0.5 0,5") ? CellStyle::Number : CellStyle::Word;
}

Recoder::Recoder(CallCoding coding) {
  std::vector<std::string_view> entries;
  splitWords(kMeanings[static_cast<size_t>(coding)], entries);
  for (const std::string_view entry : entries)
    meanings_.emplace_back(entry.substr(0, entry.find('=')), entry.substr(entry.find('=') + 1));
}

std::optional<std::string_view> Recoder::operator()(std::string_view cell) const {
  const auto found = std::ranges::find(meanings_, withoutIdleZeros(cell),
                                       &std::pair<std::string_view, std::string_view>::first);
  if (found == meanings_.end()) return cell;
  return found->second == "!" ? std::nullopt : std::optional(found->second);
}

WrittenCall Recoder::read(std::string_view cell) const {
  const std::optional<std::string_view> plain = (*this)(cell);
  return plain ? WrittenCall::parse(*plain) : WrittenCall();
}

CallCoding inferCoding(const std::vector<const CellCounts*>& columns) {
  CallCoding best = CallCoding::Plain;
  std::pair<size_t, size_t> fewestFaults{kNoIndex, kNoIndex};
  for (const CallCoding coding : {CallCoding::Plain, CallCoding::Cross, CallCoding::Iupac,
                                  CallCoding::DigitPairs, CallCoding::Halves, CallCoding::OneToThree}) {
    if (coding == CallCoding::Cross && !mayBeCross(columns)) continue;
    const Recoder recoder(coding);
    std::map<std::string_view, bool> isUnreadable;
    // The columns that have a cell which cannot be read, and those cells.
    std::pair<size_t, size_t> faults;
    for (const CellCounts* column : columns) {
      const size_t before = faults.second;
      for (const auto& [cell, count] : *column) {
        const auto [known, isNew] = isUnreadable.try_emplace(cell);
        if (isNew) known->second = recoder.read(cell).kind == WrittenCall::Kind::Unreadable;
        faults.second += known->second ? count : 0;
      }
      faults.first += faults.second > before ? 1 : 0;
    }
    if (faults >= fewestFaults) continue;
    fewestFaults = faults;
    best = coding;
  }
  const bool hasMinusOne =
      std::ranges::any_of(columns, [](const CellCounts* column) { return countOf(*column, "-1 −1") > 0; });
  return best == CallCoding::Plain && hasMinusOne ? meaningOfMinusOne(columns) : best;
}

bool areZerosTooFew(const std::vector<const CellCounts*>& columns) {
  double zeros = 0;
  double expected = 0;
  for (const CellCounts* column : columns) {
    const double own = real(countOf(*column, "0"));
    const double ones = real(countOf(*column, "1"));
    const double called = own + ones + real(countOf(*column, "2"));
    zeros += own;
    expected += square(2 * own + ones) / (4 * std::max(1.0, called));
  }
  return zeros > 0 && zeros < expected / 2 && expected - zeros > 3 * std::sqrt(expected);
}

}  // namespace tailwise
