#pragma once

#include "core/genotype/call_layout.h"

/// What headings say about a table of calls. They are hints: the content has to bear them out. All lists are
/// in the form that `findHeading` takes, with the likeliest first.
namespace tailwise {

struct KnownExport {
  const char* name = "";
  /// Its header has all of these. A bar parts the spellings of one.
  const char* marks = "";
  CallShape shape = CallShape::Auto;
  const char* sample = "";
  const char* variant = "";
  const char* calls = "";
  CallCoding coding = CallCoding::Auto;
  /// The columns of the allele that a number does not count, and of the one that it does.
  const char* reference = "ref refallele reference";
  const char* alternate = "alt altallele alternate";
  /// Whether a dash is always a deletion, and whether + and 0 are an insertion and its heterozygote.
  bool hasDashForDeletion = false;
  bool hasSignsForIndels = false;
};
/// One without a name if the header is of no known export.
const KnownExport& exportWith(const Strings& header);

namespace headings {

inline constexpr const char* kSample =
    "sampleid iid samplename subjectid individualid participantid animalid dnaid sample subject individual "
    "animal taxa taxon accession line ind";
/// These are used for other things too.
inline constexpr const char* kLooseSample = "id name";
inline constexpr const char* kVariant =
    "snpname assayname snpassayname snpassay markername variantname rsid snpid snp marker variant locus "
    "probesetid assayid assay markerid variantid alleleid cloneid targetname target detector";
inline constexpr const char* kCall = "call genotypecall genotype calls finalcall final result gt";
/// What follows "Allele1" and "Allele2". An Illumina report may give several strands; the genome's comes
/// first.
inline constexpr std::array kStrands{"plus", "forward", "top", "design", "", "call", "ab"};
/// These say what an assay's alleles are, and not who has them.
inline constexpr const char* kAlleleNames =
    "allele1name allele2name allele1reporter allele2reporter allele1dyes allele2dyes allelex alleley "
    "reporter";
inline constexpr const char* kChromosome = "chr chrom chromosome chrid lg linkagegroup";
inline constexpr const char* kPosition =
    "position pos bp mapinfo start physicalposition positionbp posbp cm positioncm poscm mb positionmb posmb "
    "kb positionkb poskb";
inline constexpr const char* kTask = "task sampletype type";
inline constexpr const char* kOmit = "omit omitted";
/// What follows a sample's name in the heading of its column.
inline constexpr std::array kSampleEndings{
    "", ".Plus/Minus Alleles", ".Top Alleles", ".GType", ".CEL_call_code", ".CEL", ".cel", "_call_code"};

bool isOneOf(std::string_view heading, std::string_view spellings);
/// These may well hold nothing but 0, 1 and 2, or A, C and G.
bool describesSample(std::string_view heading);
bool describesVariant(std::string_view heading);
/// Such as rs123, 1:100:A:G or BovineHD0100000005.
bool looksLikeVariant(std::string_view name);

}  // namespace headings
}  // namespace tailwise
