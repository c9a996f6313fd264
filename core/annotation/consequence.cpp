#include "core/annotation/consequence.h"

#include <algorithm>

namespace tailwise {
namespace {

// The Sequence Ontology's terms without "_variant", then the words of bcftools, ANNOVAR, regenie and the MAF
// format.
constexpr const char* kLossTerms =
    "transcript_ablation exon_loss splice_acceptor splice_donor stop_gained frameshift stop_lost start_lost "
    "stopgain stoploss startloss splicing nonsense lof plof ptv frame_shift splice_site nonstop "
    "translation_start_site";
constexpr const char* kAlteringTerms =
    "missense inframe conservative_inframe disruptive_inframe protein_altering rare_amino_acid "
    "inframe_altering nonframeshift in_frame";
constexpr const char* kSynonymousTerms = "synonymous stop_retained start_retained silent";

/// In lower case, and without the endings that say nothing of the consequence.
Strings singleTerms(std::string_view terms) {
  const std::string lower = lowerCase(terms);
  Strings found;
  for (size_t start = 0; start < lower.size();) {
    // bcftools puts a star before what lies past a new stop.
    const size_t end = std::min(lower.find_first_of("&,;+*( ", start), lower.size());
    std::string_view term = std::string_view(lower).substr(start, end - start);
    start = end + 1;
    for (const std::string_view ending : {"_variant", "_snv", "_mutation"}) {
      if (term.ends_with(ending)) term.remove_suffix(ending.size());
    }
    if (!term.empty()) found.emplace_back(term == "nonsynonymous" ? "missense" : term);
  }
  return found;
}

/// Without a qualifier, as in frameshift_deletion or damaging_missense.
std::string_view plainTerm(std::string_view term) {
  if (term.ends_with("_missense") || term.starts_with("missense_")) return "missense";
  for (const std::string_view ending : {"_deletion", "_insertion", "_substitution", "_del", "_ins", "_hc"}) {
    if (term.ends_with(ending)) return term.substr(0, term.size() - ending.size());
  }
  return term;
}

}  // namespace

Consequence consequenceOf(std::string_view terms) {
  Consequence worst = Consequence::Other;
  for (const std::string& whole : singleTerms(terms)) {
    const std::string_view term = plainTerm(whole);
    if (isAmong(term, kLossTerms)) return Consequence::LossOfFunction;
    if (isAmong(term, kAlteringTerms) || term == "plof_lc" || term == "lof_lc") worst = Consequence::Altering;
    if (isAmong(term, kSynonymousTerms)) worst = std::max(worst, Consequence::Synonymous);
  }
  return worst;
}

bool holdsTerm(std::string_view terms, std::string_view wanted) {
  const Strings sought = singleTerms(wanted);
  if (sought.size() != 1) return lowerCase(terms) == lowerCase(wanted);
  return std::ranges::any_of(singleTerms(terms), [&](const std::string& term) {
    return term == sought[0] || plainTerm(term) == sought[0];
  });
}

Strings maskLabels() { return {say("Loss of function"), say("Coding"), say("Synonymous (control)")}; }

std::optional<Mask> maskNamed(std::string_view name) {
  const auto* const found = std::ranges::find(kMaskNames, name);
  return found == kMaskNames.end() ? std::nullopt
                                   : std::optional(static_cast<Mask>(found - kMaskNames.begin()));
}

bool isInMask(Consequence consequence, Mask mask) {
  if (mask == Mask::Synonymous) return consequence == Consequence::Synonymous;
  return consequence >= (mask == Mask::Coding ? Consequence::Altering : Consequence::LossOfFunction);
}

}  // namespace tailwise
