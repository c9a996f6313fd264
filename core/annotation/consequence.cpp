#include "core/annotation/consequence.h"

#include <algorithm>

namespace tailwise {
namespace {

// The Sequence Ontology's terms without "_variant", then the words of bcftools, ANNOVAR and regenie.
constexpr const char* kLossTerms =
    "transcript_ablation exon_loss splice_acceptor splice_donor stop_gained frameshift stop_lost start_lost "
    "stopgain stoploss startloss splicing nonsense lof plof";
constexpr const char* kAlteringTerms =
    "missense inframe_insertion inframe_deletion conservative_inframe_insertion "
    "conservative_inframe_deletion disruptive_inframe_insertion disruptive_inframe_deletion protein_altering "
    "rare_amino_acid inframe_altering inframe nonsynonymous nonframeshift";
constexpr const char* kSynonymousTerms = "synonymous stop_retained start_retained silent";

}  // namespace

Consequence consequenceOf(std::string_view terms) {
  const std::string lower = lowerCase(terms);
  Consequence worst = Consequence::Other;
  for (size_t start = 0; start < lower.size();) {
    // bcftools puts a star before what lies past a new stop.
    const size_t end = std::min(lower.find_first_of("&,;+*( ", start), lower.size());
    std::string_view term = std::string_view(lower).substr(start, end - start);
    start = end + 1;
    if (term.ends_with("_variant")) term.remove_suffix(8);
    if (term.empty()) continue;
    if (isAmong(term, kLossTerms)) return Consequence::LossOfFunction;
    if (isAmong(term, kAlteringTerms)) worst = Consequence::Altering;
    if (isAmong(term, kSynonymousTerms)) worst = std::max(worst, Consequence::Synonymous);
  }
  return worst;
}

Strings maskLabels() { return {say("Loss of function"), say("Coding"), say("Synonymous (control)")}; }

bool isInMask(Consequence consequence, Mask mask) {
  if (mask == Mask::Synonymous) return consequence == Consequence::Synonymous;
  return consequence >= (mask == Mask::Coding ? Consequence::Altering : Consequence::LossOfFunction);
}

}  // namespace tailwise
