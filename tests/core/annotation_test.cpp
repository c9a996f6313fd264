#include "core/annotation/annotation.h"

#include "core/annotation/genome_build.h"
#include "core/annotation/info_field.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

using testing::ElementsAre;

TEST(Consequence, IsTheWorstOfWholeTerms) {
  using enum Consequence;
  for (const auto& [terms, expected] : std::vector<std::pair<const char*, Consequence>>{
           {"splice_region_variant&stop_gained", LossOfFunction},
           {"*frameshift", LossOfFunction},
           {"splice_donor_5th_base_variant&intron_variant", Other},
           {"splice_donor_region_variant", Other},
           {"synonymous_variant&splice_region_variant", Synonymous},
           {"stop_retained_variant", Synonymous},
           {"nonsynonymous SNV", Altering},
           {"nonframeshift deletion", Altering},
           {"missense(5/5)", Altering},
           {"5_prime_UTR_premature_start_codon_gain_variant", Other},
           {"", Other}})
    EXPECT_EQ(consequenceOf(terms), expected) << terms;
}

/// What a field with this description makes of one record at 1:100.
Strings entriesOf(const std::string& description, std::vector<std::string_view> alleles, const char* value,
                  Notes* notes = nullptr) {
  InfoField field = InfoField::choose({"##INFO=<ID=AF,Description=\"a|b\">",
                                       "##INFO=<ID=X,Number=.,Description=\"" + description + "\">"})
                        .value();
  Annotations annotations;
  field.read({"1", 100, std::move(alleles)}, value, annotations);
  if (notes != nullptr) *notes = field.notes("a.vcf");
  Strings found;
  for (const Annotation& entry : annotations.entries)
    found.push_back(join(
        {entry.variant.text(), entry.gene, kConsequenceNames[static_cast<size_t>(entry.consequence)]}, " "));
  return found;
}

TEST(InfoField, FindsTheAlleleThatVepMeans) {
  const std::string format = "From VEP. Format: Allele|Consequence|SYMBOL|Gene";
  // Here "T" is the second allele, less the shared first base.
  EXPECT_THAT(entriesOf(format, {"TA", "T", "TT"}, "T|missense_variant|A|,-|frameshift_variant||E7"),
              ElementsAre("1:100:TA:TT A protein-altering", "1:100:TA:T E7 loss of function"));
  EXPECT_THAT(entriesOf(format, {"A", "T", "AT"}, "T|synonymous_variant|A|,AT|frameshift_variant|A|"),
              ElementsAre("1:100:A:T A synonymous", "1:100:A:AT A loss of function"));
  EXPECT_THAT(entriesOf(format + "|ALLELE_NUM", {"CAA", "CA", "C"}, "-|frameshift_variant|A||2"),
              ElementsAre("1:100:CAA:C A loss of function"));
  Notes notes;
  EXPECT_THAT(entriesOf(format, {"A", "G"}, "C|stop_gained|A|", &notes), testing::IsEmpty());
  EXPECT_THAT(notes.text(), Mentions("none of their alleles", "1:100"));
}

TEST(InfoField, KeepsTheWorstTranscriptOfEachGene) {
  EXPECT_THAT(entriesOf("Functional annotations: 'Allele | Annotation | Gene_Name' ", {"A", "G"},
                        "G|synonymous_variant|A,G|stop_gained|A,G|intron_variant|A,G|synonymous_variant|B"),
              ElementsAre("1:100:A:G A loss of function", "1:100:A:G B synonymous"));
}

TEST(InfoField, FollowsTheHaplotypesOfBcftools) {
  const std::string format =
      "See http://x. Format: Consequence|gene|transcript|biotype|strand|amino_acid_change|dna_change";
  EXPECT_THAT(entriesOf(format, {"A", "G", "T"}, "stop_gained|A|t|protein_coding|+|5K>5*|100A>T+101A>G,@90"),
              ElementsAre("1:100:A:T A loss of function", "1:101:A:G A loss of function"));
  EXPECT_THAT(entriesOf(format, {"G", "A"}, "splice_donor|A|t|protein_coding"),
              ElementsAre("1:100:G:A A loss of function"));
}

GeneMap mapOf(const std::string& name, std::string text) {
  std::ranges::replace(text, '~', '\t');
  const Scratch folder;
  return readGeneFile(folder.write(name, text), {});
}

TEST(GeneFile, GathersExonsThroughTheirParents) {
  const GeneMap map =
      mapOf("a.gff3",
            "##gff-version 3\r\n#!genome-build GRCh38.p14\r\n"
            "NC_000002.12~x~region~1~9000~.~+~.~ID=chr;Name=2\r\n"
            "NC_000002.12~x~exon~100~200~.~-~.~ID=e;Parent=t1,t2\r\n"
            "NC_000002.12~x~mRNA~100~900~.~-~.~ID=t1;Parent=g1\r\n"
            "NC_000002.12~x~gene~100~900~.~-~.~ID=g1;Name=A%3BB;gene_biotype=protein_coding\r\n"
            "NC_000002.12~x~CDS~150~250~.~-~0~Parent=t1\r\n"
            "NC_000002.12~x~exon~800~900~.~-~.~Parent=t1\r\n"
            "NC_000002.12~x~ncRNA_gene~50~3000~.~+~.~ID=g2;biotype=lncRNA\r\n"
            "##FASTA\r\n>x\r\nACGT\r\n");
  ASSERT_EQ(map.genes().size(), 2);
  const Gene& gene = *map.nearest("chr2", 500);
  EXPECT_EQ(gene.name, "A;B");
  EXPECT_EQ(gene.strand, '-');
  EXPECT_THAT(gene.exons, ElementsAre(std::pair(100, 250), std::pair(800, 900)));
  EXPECT_EQ(map.nearest("2", 3500)->name, "g2");
  EXPECT_EQ(map.nearest("2", 3500)->distanceTo(3500), 500);
  EXPECT_EQ(map.nearest("3", 500), nullptr);
  EXPECT_EQ(map.build, "GRCh38");
}

TEST(GeneFile, TellsGenesOfOneNameApartAndNamesABadLine) {
  const std::string lines =
      "X~x~exon~5~9~.~+~.~gene_id \"E1\"; havana_gene_name \"no\"; gene_name \"A\";\n"
      "Y~x~exon~5~9~.~+~.~gene_id \"E1\"; gene_name \"A\";\n"
      "X~x~exon~20~30~.~+~.~gene_id \"E1\"; gene_name \"A\";\n";
  const Table regions = mapOf("a.gtf", lines).regions();
  EXPECT_THAT(regions.row(0), ElementsAre("A", "X", "5", "30"));
  EXPECT_THAT(regions.row(1), ElementsAre("A_E1", "Y", "5", "9"));
  EXPECT_THAT(errorOf([&] { mapOf("a.gtf", lines + "X x exon 1 2\n"); }), Mentions("a.gtf, line 4", "tabs"));
  EXPECT_THAT(errorOf([&] { mapOf("a.gtf", "# nothing\n"); }), Mentions("no genes"));
}

TEST(GenomeBuild, IsJudgedByNamesAndLengths) {
  const std::string gene = "chr1~x~gene~5~900~.~+~.~gene_id \"A\";\n";
  const auto said = [](const GeneMap& map, std::int64_t length, std::int64_t last) {
    return compareBuilds(map, {{"1", length}}, {{"1", last}}, "g.vcf").text();
  };
  const GeneMap lifted =
      mapOf("a.gtf", "##description: human genome (GRCh38), version 44, mapped to GRCh37\n" + gene);
  EXPECT_EQ(said(lifted, 249'250'621, 100), "");
  EXPECT_THAT(said(lifted, 248'956'422, 100), Mentions("genes are on GRCh37", "variants on GRCh38"));
  EXPECT_THAT(said(lifted, 800, 100), Mentions("A lies past the end"));
  EXPECT_THAT(said(mapOf("a.gff3", "##sequence-region chr1 1 1000\n" + gene), 0, 1200),
              Mentions("a variant lies at 1200"));
  EXPECT_THAT(compareBuilds(lifted, {}, {{"1", 9}, {"2", 9}}, "g.bed").text(),
              Mentions("has no gene: 1 (2)"));
}

}  // namespace
}  // namespace tailwise::test
