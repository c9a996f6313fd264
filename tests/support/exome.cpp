#include "tests/support/exome.h"

#include <map>

#include "core/table/write_table.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

// A gene is ATG, then TGC a hundred times, then TAA. A change of the third base to T is silent, to A a stop,
// and to G another amino acid. The short transcript ends before any variant.
constexpr size_t kCodons = 100;
constexpr size_t kSpacing = 20'000;

struct Allele {
  std::string bases;
  /// As VEP writes it.
  std::string shortened;
  std::string term;
};

struct Record {
  std::string reference;
  std::vector<Allele> alleles;
};

const std::vector<Record>& patterns() {
  static const Allele kSilent{"T", "T", "synonymous_variant"};
  static const Allele kStop{"A", "A", "stop_gained"};
  static const Allele kMissense{"G", "G", "missense_variant"};
  static const std::vector<Record> kPatterns{
      {"C", {kSilent}},
      {"C", {kStop}},
      {"C", {kMissense}},
      {"C", {kMissense, kSilent, kStop}},
      {"CT", {{"C", "-", "frameshift_variant"}}},
      {"CTGC", {{"C", "-", "inframe_deletion"}, {"CTG", "TG", "frameshift_variant"}}},
      {"C", {kSilent}},
  };
  return kPatterns;
}

class ExomeWriter {
 public:
  explicit ExomeWriter(size_t people) : people_(people), effects_(people) {}

  void addGene(size_t number) {
    const std::string name = "G" + std::to_string(number);
    const size_t start = sequence_.size() + 1001;
    std::string coding = "ATG";
    for (size_t k = 0; k < kCodons; ++k) coding += "TGC";
    coding += "TAA";
    sequence_ += std::string(1000, 'A') + coding + std::string(kSpacing - 1000 - coding.size(), 'A');
    const auto place = [start](const char* type, size_t length, const char* phase = ".") {
      return join(
          {"1", "test", type, std::to_string(start), std::to_string(start + length - 1), ".", "+", phase, ""},
          "\t");
    };
    files_["genes.gff3"] +=
        place("gene", coding.size()) + "ID=gene:E" + name + ";Name=" + name + ";biotype=protein_coding\n";
    for (const auto& [suffix, length] : {std::pair("long", coding.size()), std::pair("short", size_t{15})}) {
      const std::string transcript = name + suffix;
      files_["genes.gff3"] += join({place("mRNA", length), "ID=transcript:", transcript, ";Parent=gene:E",
                                    name, ";biotype=protein_coding\n"},
                                   "");
      for (const auto& [type, phase] : {std::pair("exon", "."), std::pair("CDS", "0")}) {
        files_["genes.gff3"] +=
            join({place(type, length, phase), "Parent=transcript:", transcript, "\n"}, "");
        files_["genes.gtf"] += join({place(type, length, phase), "gene_id \"E", name, "\"; transcript_id \"",
                                     transcript, "\"; gene_name \"", name, "\";\n"},
                                    "");
      }
    }
    for (size_t k = 0; k < 2 * patterns().size(); ++k) {
      // The first gene has nothing but silent variants.
      addRecord(name, start + 32 + 15 * k, patterns()[number == 1 ? 0 : k % patterns().size()]);
    }
  }

  void write(const Scratch& folder) {
    std::string head = "##fileformat=VCFv4.2\n##contig=<ID=1,length=" + std::to_string(sequence_.size()) +
                       ">\n##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n";
    std::string columns = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT";
    for (size_t i = 0; i < people_; ++i) columns += "\tP" + std::to_string(i);
    const auto info = [](const char* key, const char* text) {
      return join({"##INFO=<ID=", key, ",Number=.,Type=String,Description=\"", text, "\">\n"}, "");
    };
    files_["plain.vcf"].insert(0, head + columns + '\n');
    files_["ann.vcf"].insert(0, head +
                                    info("ANN",
                                         "Functional annotations: 'Allele | Annotation | Annotation_Impact | "
                                         "Gene_Name | Gene_ID | Feature_ID' ") +
                                    columns + '\n');
    files_["csq.vcf"].insert(
        0,
        head +
            info("CSQ",
                 "Consequence annotations from Ensembl VEP. Format: Gene|Feature|SYMBOL|Consequence|Allele") +
            columns + '\n');
    files_["genes.gff3"].insert(
        0, "##gff-version 3\n##sequence-region 1 1 " + std::to_string(sequence_.size()) + '\n');
    files_["annotation.tsv"].insert(0, "CHROM\tPOS\tREF\tALT\tGENE\tCONSEQUENCE\n");
    for (const char* name : {"lof.tsv", "coding.tsv", "synonymous.tsv"}) files_[name].insert(0, "SET\tID\n");
    files_["genome.fa"] = ">1\n" + sequence_ + '\n';
    for (const auto& [name, text] : files_) folder.write(name, text);
    for (double& value : effects_) value = std::exp(0.5 * (value + random_.normal()));
    writeTable(tableOf({{"y", effects_}}), folder.path("cohort.tsv"));
  }

 private:
  void addRecord(const std::string& gene, size_t position, const Record& record) {
    const std::string where = std::to_string(position);
    Strings alternates;
    Strings ann;
    Strings csq;
    for (const Allele& allele : record.alleles) {
      alternates.push_back(allele.bases);
      for (const std::string& term : {std::string("downstream_gene_variant"), allele.term}) {
        ann.push_back(join({allele.bases, term, "LOW", gene, 'E' + gene, "t"}, "|"));
        csq.push_back(join({'E' + gene, "t", gene, term, allele.shortened}, "|"));
        files_["annotation.tsv"] +=
            join({"1", where, record.reference, allele.bases, gene, term}, "\t") + '\n';
      }
      const std::string member = gene + '\t' + join({"1", where, record.reference, allele.bases}, ":") + '\n';
      files_[allele.term == "synonymous_variant" ? "synonymous.tsv" : "coding.tsv"] += member;
      if (isLoss(allele)) files_["lof.tsv"] += member;
    }
    const double frequency = 0.003 + 0.015 * random_.uniform();
    std::string calls = "\tGT";
    for (size_t i = 0; i < people_; ++i) {
      for (const char* mark : {"\t", "|"}) {
        const auto allele = static_cast<size_t>(random_.uniform() / frequency);
        const bool isAlternate = allele < record.alleles.size();
        calls += mark + std::to_string(isAlternate ? allele + 1 : 0);
        effects_[i] += isAlternate && gene == "G2" && isLoss(record.alleles[allele]) ? 1.2 : 0;
      }
    }
    const std::string site =
        join({"1", where, ".", record.reference, join(alternates, ","), ".", "PASS", ""}, "\t");
    files_["plain.vcf"] += site + '.' + calls + '\n';
    files_["ann.vcf"] += site + "XANN=1;ANN=" + join(ann, ",") + calls + '\n';
    files_["csq.vcf"] += site + "CSQ=" + join(csq, ",") + calls + '\n';
  }

  static bool isLoss(const Allele& allele) { return isAmong(allele.term, "stop_gained frameshift_variant"); }

  size_t people_;
  Vector effects_;
  RandomStream random_{1, 0};
  std::string sequence_;
  std::map<std::string, std::string> files_;
};

}  // namespace

void writeExome(const Scratch& folder, size_t genes, size_t people) {
  ExomeWriter writer(people);
  for (size_t number = 1; number <= genes; ++number) writer.addGene(number);
  writer.write(folder);
}

}  // namespace tailwise::test
