#include "core/genotype/written_call.h"

#include <algorithm>
#include <cctype>
#include <set>

#include "core/table/cells.h"

namespace tailwise {
namespace {

using Kind = WrittenCall::Kind;

bool isMadeOf(std::string_view text, std::string_view letters) {
  return !text.empty() && text.find_first_not_of(letters) == std::string::npos;
}

bool namesFailure(std::string_view text) {
  return isAmong(
      lettersAndDigits(text),
      "n undetermined undet und undefined nocall nc uncalled uncallable noamp noamplification inv invalid "
      "failed fail missing unknown unused bad dupe short over omitted none noalleles possiblerareallele "
      "pra lowrox na");
}

/// In upper case, and "Allele 1" as "1".
std::string alleleOf(std::string_view text) {
  text = trim(text);
  if (text.size() > 6 && lowerCase(text.substr(0, 6)) == "allele" && lowerCase(text) != "alleles")
    text = trim(text.substr(6));
  std::string allele(text);
  for (char& letter : allele)
    letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  return allele == "." || allele == "?" || namesFailure(allele) ? "" : allele;
}

bool isPlainAllele(const std::string& allele) {
  return allele.empty() || isMadeOf(allele, "ACGT") ||
         isAmong(allele, "B D I X Y 0 1 2 3 4 - DEL INS VIC FAM HEX");
}

/// Beside a slash an allele may have any name, but a date or a fraction is none.
bool isNamedAllele(const std::string& allele) {
  const auto isInName = [](char each) {
    return each < 0 || std::isalnum(each) != 0 || isMadeOf({&each, 1}, " -_+*.");
  };
  return isPlainAllele(allele) || (!isMadeOf(allele, "0123456789.") && std::ranges::all_of(allele, isInName));
}

/// Such as Val, unlike e3 and *2. It may be an allele, or an instrument's word for a failure.
bool isWord(const std::string& allele) {
  return !isPlainAllele(allele) && allele.size() > 1 && std::ranges::none_of(allele, isDigit);
}

/// A word is an allele only among others of its kind, or beside the only other allele in a heterozygote.
bool isStrayWord(const std::string& allele, const std::set<std::string>& alleles,
                 const std::set<std::string>& inHeterozygotes) {
  if (!isWord(allele)) return false;
  const bool areAllWords = std::ranges::all_of(alleles, isWord);
  return inHeterozygotes.contains(allele) ? !areAllWords && alleles.size() > 2
                                          : !areAllWords || !inHeterozygotes.empty() || alleles.size() > 2;
}

WrittenCall pairOf(std::string first, std::string second) {
  if (first.empty() || second.empty()) return {Kind::Missing};
  if (second < first) std::swap(first, second);
  return {Kind::Alleles, 0, {std::move(first), std::move(second)}};
}

WrittenCall allelesIn(std::string_view cell, bool saysHomozygous) {
  for (const char separator : {'/', '|', ':', ' ', '.'}) {
    const size_t at = cell.find(separator);
    if (at == std::string::npos) continue;
    const std::string first = alleleOf(cell.substr(0, at));
    const std::string second = alleleOf(cell.substr(at + 1));
    const auto fits = separator == '/' || separator == '|' ? isNamedAllele : isPlainAllele;
    const bool isFullStop = separator == '.' && (first.empty() || second.empty() || looksLikeNumber(cell));
    if (fits(first) && fits(second) && !isFullStop) return pairOf(first, second);
  }
  const std::string whole = alleleOf(cell);
  const bool hasOneCase = cell == whole || cell == lowerCase(whole);
  if (whole.size() == 2 && hasOneCase &&
      (isMadeOf(whole, "ACGTN-") || isAmong(whole, "00 AB BA BB DD DI ID II XX XY YX YY")))
    return whole == "--" || whole == "00" ? WrittenCall{Kind::Missing}
                                          : pairOf(alleleOf(whole.substr(0, 1)), alleleOf(whole.substr(1)));
  const bool isSingle =
      isAmong(whole, "A C G T DEL INS VIC FAM HEX") || (whole.size() == 1 && cell.size() > 6);
  return isSingle || (saysHomozygous && isNamedAllele(whole)) ? pairOf(whole, whole) : WrittenCall();
}

}  // namespace

bool namesControl(std::string_view text) {
  const std::string key = lettersAndDigits(text);
  const std::string_view word =
      std::string_view(key).substr(0, key.find_first_of("0123456789", key.starts_with("h2o") ? 3 : 0));
  return (word.size() == key.size() || isMadeOf(key.substr(word.size()), "0123456789")) &&
         isAmong(word,
                 "ntc notemplate notemplatecontrol notemplatecontrolntc negativecontrol negativecontrolnc "
                 "negcontrol negctrl blank water h2o empty");
}

WrittenCall WrittenCall::parse(std::string_view cell) {
  cell = trim(cell);
  // GenomeStudio may append each call's score.
  if (const size_t bar = cell.rfind('|');
      bar == 2 && cell.find('.', bar) != std::string::npos && parseNumber(cell.substr(bar + 1)))
    cell = cell.substr(0, bar);
  const std::string key = lettersAndDigits(cell);
  if (isMissing(cell) || isAmong(cell, "- --- ? ?? -9 -1 -99 -1.0 -9.0") || namesFailure(cell))
    return {Kind::Missing};
  if (namesControl(cell)) return {Kind::Control};
  if (isAmong(key, "both het heterozygous heterozygote")) return {Kind::Both};
  if (const std::optional<double> number = cell == "00" ? std::nullopt : parseNumber(cell))
    return *number == 0 || *number == 1 || *number == 2 ? WrittenCall{Kind::Copies, static_cast<int>(*number)}
                                                        : WrittenCall();
  const size_t space = cell.find(' ');
  const bool hasZygosity =
      space != std::string::npos &&
      isAmong(lowerCase(cell.substr(0, space)), "homozygous heterozygous homozygote heterozygote");
  return allelesIn(hasZygosity ? trim(cell.substr(space)) : cell, hasZygosity && key.starts_with("homo"));
}

std::string joinAlleles(std::string_view first, std::string_view second) {
  if (isMissing(first) || isMissing(second)) return {};
  // A word for a failure or a control stands in both cells.
  if (first == second && first.size() > 2 && WrittenCall::parse(first).kind == Kind::Control)
    return std::string(first);
  return (std::string(first) += '/').append(second);
}

void settleCalls(std::vector<WrittenCall>& calls) { settleCalls(calls, false); }

void settleCalls(std::vector<WrittenCall>& calls, bool areDashesDeletions) {
  std::set<std::string> alleles;
  std::set<std::string> inHeterozygotes;
  for (const WrittenCall& call : calls) {
    if (call.kind != Kind::Alleles) continue;
    alleles.insert(call.alleles.begin(), call.alleles.end());
    if (call.alleles[0] != call.alleles[1]) inHeterozygotes.insert(call.alleles.begin(), call.alleles.end());
  }
  // A VCF writes REF as 0, and TaqMan a deletion as "-". PLINK and Illumina write them for no allele.
  const bool hasDigits =
      std::ranges::all_of(alleles, [](const std::string& allele) { return isMadeOf(allele, "0123456789"); });
  const bool isZeroReal = hasDigits && (inHeterozygotes.contains("0") || !alleles.contains("2"));
  if (!isZeroReal) alleles.erase("0");
  if (areDashesDeletions ? alleles.size() > 2 : !inHeterozygotes.contains("-") || alleles.size() != 2)
    alleles.erase("-");
  const bool hasAlleles = !alleles.empty();
  if (hasDigits && alleles.size() < 2 && !alleles.contains("0")) alleles.insert({"1", "2"});
  for (WrittenCall& call : calls) {
    if (call.kind == Kind::Alleles &&
        !(alleles.contains(call.alleles[0]) && alleles.contains(call.alleles[1]))) {
      call = {Kind::Missing};
    } else if (call.kind == Kind::Alleles && (isStrayWord(call.alleles[0], alleles, inHeterozygotes) ||
                                              isStrayWord(call.alleles[1], alleles, inHeterozygotes))) {
      call = {};
    } else if (call.kind == Kind::Both) {
      call = alleles.size() > 2 ? WrittenCall()
                                : pairOf(*alleles.begin(), alleles.size() == 2 ? *alleles.rbegin() : "OTHER");
    } else if (call.kind == Kind::Copies && hasAlleles) {
      call = {call.copies == 0 ? Kind::Missing : Kind::Unreadable};
    }
  }
}

}  // namespace tailwise
