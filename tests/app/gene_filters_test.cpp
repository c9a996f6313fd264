// Which variants count for a gene, and what comes out for it.
#include <cmath>

#include "core/table/read_table.h"
#include "tests/app/small_cohort.h"

namespace tailwise::test {
namespace {

class KeptGenes : public testing::Test, protected Scratch {
 protected:
  static std::string file(const std::string& name) { return sourcePath("tests/data/genes/" + name); }
  static std::string sets(const std::string& options) {
    return join({"tailwise sets --cohort", file("cohort.tsv"), "--genotypes", file("genes.vcf.gz"),
                 "--phenotype y --covariates age --test linear --masks coding", options},
                " ");
  }
};

TEST_F(KeptGenes, SkatAgreesWithItsRPackage) {
  const Table expected = readTable(file("skat.tsv")).table;
  // The package's SKAT-O matches moments, and is up to 30% from the simulated rate.
  for (const auto& [column, options, tolerance] :
       {std::tuple("SKAT", "skat --weight-field SCORE", 5e-4),
        {"BURDEN", "burden --weight-field SCORE", 1e-5},
        {"SKAT_BETA", "skat", 5e-4},
        {"SKAT_O", "skat-o --weight-field SCORE", 0.45},
        {"SKAT_O_BETA", "skat-o", 0.15},
        {"SKAT_O_SIMULATED", "skat-o --weight-field SCORE", 0.01}}) {
    const Table found = shell(sets(std::string("--out - --method ") + options)).table();
    ASSERT_EQ(cellsOf(found, "SET"), cellsOf(expected, "SET"));
    for (size_t row = 0; row < found.rowCount(); ++row) {
      if (std::isnan(numberAt(expected, column, row))) continue;
      EXPECT_THAT(numberAt(found, "P", row), Near(numberAt(expected, column, row), tolerance))
          << column << row;
    }
  }
}

TEST_F(KeptGenes, PooledBurdensAgreeWithMetafor) {
  for (const char* site : {"1", "2", "3"})
    require(sets(join({"--method burden --weights flat --filter site=", site, " --out ", site, ".tsv"}, "")));
  const Table expected = readTable(file("metafor.tsv")).table;
  const Table found = shell("tailwise meta 1.tsv 2.tsv 3.tsv --out -").table();
  ASSERT_EQ(cellsOf(found, "SET"), cellsOf(expected, "SET"));
  for (size_t row = 0; row < found.rowCount(); ++row) {
    for (const char* column : {"BETA", "SE", "P", "Q", "I2", "P_HET"})
      EXPECT_THAT(numberAt(found, column, row), Near(numberAt(expected, column, row), 5e-4)) << column << row;
  }
}

TEST_F(KeptGenes, OtherMethodsArePooledByTheirPValues) {
  require(sets("--filter site=1 --out 1.tsv") + " && " + sets("--filter site=2 --out 2.tsv"));
  const Table found = shell("tailwise meta 1.tsv 2.tsv --out -").table();
  for (size_t row = 0; row < found.rowCount(); ++row) {
    const double product = numberAt(readTable(path("1.tsv")).table, "P", row) *
                           numberAt(readTable(path("2.tsv")).table, "P", row);
    EXPECT_THAT(numberAt(found, "P", row), Near(product * (1 - std::log(product)), 1e-4));
  }
  require(sets("--filter site=3 --model dominant --out 3.tsv") + " && " +
          "tailwise scan --phenotype y --out v.tsv --cohort " + file("cohort.tsv") + " --genotypes " +
          file("genes.vcf.gz"));
  EXPECT_THAT(shell("tailwise meta 1.tsv 3.tsv --out -").err, Mentions("3.tsv", "another genetic model"));
  EXPECT_THAT(shell("tailwise meta 1.tsv v.tsv --out -").err, Mentions("v.tsv", "not a table of sets"));
}

/// Gene A has v1 to v5, and gene B v6. The variant k is carried by the people k, k + 20 and k + 40.
class AnnotatedGenes : public WithSmallCohort {
 protected:
  AnnotatedGenes() {
    const Strings parts{"stop_gained|A|HC|0.9|35|",        "stop_gained|A|LC||30|0.0001",
                        "missense_variant|A||0.7|25|0.2",  "missense_variant|A||0.1|4|0.001",
                        "synonymous_variant|A|||1|0.0002", "missense_variant|B||0.2&0.8|22|"};
    std::string records;
    for (int k = 1; k <= 6; ++k)
      records += record(join({"1 ", std::to_string(k), "00 v", std::to_string(k), " A G . PASS OWN=0.",
                              std::to_string(k), ";CSQ=G|", parts[static_cast<size_t>(k - 1)], " GT"},
                             ""),
                        [k](int person) { return person % 20 == k ? "0/1" : "0/0"; });
    write("g.vcf",
          vcf(records, id,
              "##INFO=<ID=OWN,Number=A,Type=Float,Description=\"\">\n##INFO=<ID=CSQ,Number=.,Type=String,"
              "Description=\"Format: Allele|Consequence|SYMBOL|LoF|REVEL|CADD_PHRED|gnomADe_AF\">\n"));
  }
  static std::string line(const std::string& command, const std::string& options) {
    return "tailwise " + command +
           " --cohort cohort.tsv --phenotype y --test linear --genotypes g.vcf --out - " + options;
  }
  /// The IDs of the variants of gene A.
  std::string members(const std::string& options) const {
    require(line("carriers", "--gene A --variants-out v.tsv " + options));
    return join(cellsOf(readTable(path("v.tsv")).table, "ID"), " ");
  }
};

TEST_F(AnnotatedGenes, MasksAndConditionsChooseTheVariants) {
  EXPECT_EQ(members("--masks lof"), "v1");
  EXPECT_EQ(members("--masks coding"), "v1 v2 v3 v4");
  EXPECT_EQ(members("--masks coding --where 'CADD_PHRED>=25'"), "v1 v2 v3");
  EXPECT_EQ(members("--masks coding --where 'CADD_PHRED>=25' --where 'OWN>0.15'"), "v2 v3");
  EXPECT_EQ(members("--define-mask 'bad=lof or missense and REVEL>=0.5'"), "v1 v3");
  EXPECT_EQ(members("--define-mask 'mild=not stop_gained and CADD_PHRED<10'"), "v4 v5");
  EXPECT_EQ(members("--masks coding --where 'REVEL>0.5 or REVEL=NA'"), "v1 v2 v3");
  EXPECT_THAT(said(line("sets", "--masks coding --where 'REVEL>0.5'")),
              Mentions("Warning", "no value", "v2"));
  EXPECT_THAT(said(line("sets", "--masks coding --where 'REVL>0.5'"), 1), Mentions("g.vcf", "REVL", "REVEL"));
  EXPECT_THAT(said(line("sets", "--masks coding --where 'REVEL>high'"), 2), Mentions("cannot be read"));
  EXPECT_THAT(said(line("sets", "--define-mask 'x=missense or nonsens'")), Mentions("Warning", "nonsens"));
}

TEST_F(AnnotatedGenes, RarityIsThePopulations) {
  EXPECT_EQ(members("--masks coding --max-maf 0.01"), "v1 v2 v4");
  EXPECT_EQ(members("--masks coding --max-maf 0.25 --af-field OWN"), "v1 v2");
  EXPECT_EQ(members("--masks coding --max-maf 0.03 --af-field none"), "v1 v2 v3 v4");
  EXPECT_THAT(said(line("sets", "--masks coding --max-maf 0.01")), Mentions("gnomADe_AF", "too common"));
  EXPECT_THAT(said(line("sets", "--masks coding --max-maf 0.01 --af-field CADD_PHRED"), 1),
              Mentions("g.vcf", "no frequency"));
}

TEST_F(AnnotatedGenes, ABurdensEffectIsThatOfEachAllele) {
  const Table table = tableFrom(line("sets", "--masks lof,coding,synonymous --method burden --weights flat"));
  EXPECT_THAT(numberAt(table, "BETA", 1),
              Near(slope([](int k) { return k % 20 >= 1 && k % 20 <= 4 ? 1 : 0; }), 1e-5));
  EXPECT_EQ(numberAt(table, "CARRIERS_lower", 1) + numberAt(table, "CARRIERS_upper", 1), 12);
  const double pi = std::acos(-1);
  const auto cauchy = [&](size_t row) { return std::tan(pi * (0.5 - numberAt(table, "P", row))); };
  EXPECT_THAT(numberAt(table, "GENE_P", 2), Near(0.5 - std::atan((cauchy(0) + cauchy(1)) / 2) / pi, 1e-4));
}

TEST_F(AnnotatedGenes, EachVariantIsLeftOutInTurn) {
  members("--masks coding --method skat-o");
  const double without = numberAt(readTable(path("v.tsv")).table, "P_WITHOUT", 3);
  EXPECT_THAT(
      numberAt(tableFrom(line("sets", "--masks coding --method skat-o --where 'CADD_PHRED>4'")), "P", 0),
      Near(without, 1e-5));
}

TEST_F(AnnotatedGenes, APathwayHasTheVariantsOfItsGenes) {
  write("p.gmt", "both\tTwo genes\ta\tB\tABSENT\rsecond\t\tB\rempty\tNone\tABSENT\r");
  const Outcome outcome = shell(line("sets", "--sets p.gmt"));
  EXPECT_EQ(cellsOf(outcome.table(), "SET"), (Strings{"both", "second"}));
  EXPECT_EQ(cellsOf(outcome.table(), "VARIANTS"), (Strings{"5", "1"}));
  EXPECT_THAT(outcome.err, Mentions("ABSENT"));
}

TEST_F(AnnotatedGenes, EveryLayoutOfAnAnnotationGivesTheSameGenes) {
  const std::string expected = require(line(
      "sets", "--masks lof,coding --annotation " +
                  write("plain.tsv",
                        "ID\tGENE\tCONSEQUENCE\nv1\tA\tlof\nv2\tA\tmissense\nv3\tB\tlof\nv3\tA\tlof\n")));
  for (const char* text :
       {"v1 A LoF\nv2 A missense\nv3 B LoF\nv3 A LoF\n",
        "v1 A d1 LoF\rv2 A d1 missense\rv3 B d2 LoF\rv3 A d1 LoF\r",
        "A var 1:100:A:G 1:200:A:G 1:300:A:G\nA anno lof missense lof\nB var 1:300:A:G\nB anno lof\n",
        "Chr\tStart\tEnd\tRef\tAlt\tFunc.refGene\tGene.refGene\tExonicFunc."
        "refGene\n1\t100\t100\tA\tG\tsplicing\tA\t.\n"
        "1\t200\t200\tA\tG\texonic\tA\tnonsynonymous SNV\n1\t300\t300\tA\tG\texonic\tA;B\tstopgain\n",
        "## "
        "VEP\n#Uploaded_variation\tLocation\tAllele\tGene\tConsequence\tExtra\nv1\t1:100\tG\tE1\tstop_"
        "gained\tSYMBOL=A\n"
        "v2\t1:200\tG\tE1\tmissense_variant\tSYMBOL=A\nv2\t1:200\tT\tE1\tstop_gained\tSYMBOL=A\n"
        "v3\t1:300\tG\tE1\tstop_gained\tIMPACT=HIGH\nv3\t1:300\tG\tE2\tstop_gained\tSYMBOL=B\n"})
    EXPECT_EQ(require(line("sets", "--masks lof,coding --annotation " + write("a.txt", text))), expected)
        << text;
}

TEST_F(AnnotatedGenes, ARepeatedVariantCountsOnce) {
  const std::string expected = require(line("sets", "--masks coding"));
  require("grep -w v3 g.vcf | sed s/v3/again/ >> g.vcf");
  const Outcome outcome = shell(line("sets", "--masks coding"));
  EXPECT_EQ(outcome.out, expected);
  EXPECT_THAT(outcome.err, Mentions("more than once", "again"));
}

TEST_F(AnnotatedGenes, BlankGeneCellsMakeNoNamelessSet) {
  const Outcome merged = shell(line("sets", "--sets " + write("s.csv", "GENE,ID\nA,v1\n,v2\nB,v3\n")));
  EXPECT_EQ(cellsOf(merged.table(), "VARIANTS"), (Strings{"2", "1"}));
  EXPECT_THAT(merged.err, Mentions("Warning", "line 3", "blank"));
  const Outcome loose = shell(line("sets", "--sets " + write("s.csv", "GENE,ID\nA,v1\n,v2\nA,v3\n")));
  EXPECT_EQ(cellsOf(loose.table(), "SET"), Strings{"A"});
  EXPECT_THAT(loose.err, Mentions("Warning", "line 3", "in no set"));
}

TEST_F(AnnotatedGenes, AnotherAltIsNotTheRareReference) {
  write("g.vcf", vcf(record("1 100 v1 C T,G . PASS . GT",
                            [](int person) { return person <= 4 ? "0/1" : (person <= 7 ? "1/2" : "1/1"); })));
  for (const auto& [members, carried] :
       {std::pair("A\t1:100:C:T\n", "C C C C"), {"A\t1:100:C:T\nA\t1:100:C:G\n", "C C C C G G G"}}) {
    write("s.tsv", std::string("SET\tID\n") + members);
    EXPECT_EQ(join(cellsOf(tableFrom(line("carriers", "--gene A --sets s.tsv")), "ALLELE"), " "), carried);
  }
}

TEST_F(AnnotatedGenes, ANamesakeOnAnotherChromosomeIsNotPooled) {
  require(line("sets", "--masks coding") + R"( > 1.tsv; sed 's/^A\t1/A\t2/' 1.tsv > 2.tsv)");
  const Outcome outcome = shell("tailwise meta 1.tsv 2.tsv --out -");
  EXPECT_EQ(cellsOf(outcome.table(), "STUDIES"), (Strings{"1", "2", "1"}));
  EXPECT_THAT(outcome.err, Mentions("Warning", "A_2"));
}

using Sequenced = WithSmallCohort;

TEST_F(Sequenced, CallsWithTooFewReadsAreMissing) {
  const auto depth = [](int person) { return person % 10 == 0 ? 0 : 4 * (person % 10); };
  write("g.vcf",
        vcf(record("1 100 v1 A G . PASS . GT:AD:DP:GQ",
                   [&](int person) {
                     return join(
                         {call(person), std::to_string(depth(person)) + ",0",
                          person % 2 == 0 ? "." : std::to_string(depth(person)), std::to_string(person)},
                         ":");
                   }),
            id,
            "##FORMAT=<ID=AD,Number=R,Type=Integer,Description=\"\">\n##FORMAT=<ID=DP,Number=1,Type=Integer,"
            "Description=\"\">\n##FORMAT=<ID=GQ,Number=1,Type=Integer,Description=\"\">\n"));
  require("bcftools view -Ob -o g.bcf g.vcf");
  const std::vector<std::pair<std::string, std::function<bool(int)>>> cases{
      {"", [&](int k) { return depth(k) > 0 || copies(k) > 0; }},
      {"--min-dp 0", [](int) { return true; }},
      {"--min-dp 12", [&](int k) { return depth(k) >= 12; }},
      {"--min-dp 5 --min-gq 20", [&](int k) { return depth(k) >= 5 && k >= 20; }}};
  for (const char* file : {"g.vcf", "g.bcf"}) {
    for (const auto& [options, isKept] : cases) {
      int called = 0;
      for (int person = 1; person <= kPeople; ++person) called += isKept(person) ? 1 : 0;
      const Outcome outcome = shell(join({kScan, "--cohort cohort.tsv --genotypes", file, options}, " "));
      EXPECT_EQ(numberAt(outcome.table(), "N", 0), called) << file << options;
      EXPECT_EQ(outcome.err.find("count as missing") != std::string::npos, called < kPeople) << outcome.err;
    }
  }
  write("bare.vcf", vcf(usualRecord(1)));
  EXPECT_THAT(said(std::string(kScan) + "--cohort cohort.tsv --genotypes bare.vcf --min-gq 20"),
              Mentions("Warning", "lack the DP or GQ"));
}

TEST_F(Sequenced, TheChecksCompareTheTailsSequencing) {
  const auto isUpper = [](int person) { return person * 37 % 61 > 30; };
  std::string records;
  // Each of the upper tail has two singletons that are transitions, and everyone one transversion.
  for (int k = 0; k < 3 * kPeople; ++k)
    records +=
        record(join({"1", std::to_string(k + 1), ". A", k < kPeople ? "C" : "G", ". PASS . GT:DP"}, " "),
               [&](int person) {
                 const bool carries = person == 1 + k % kPeople && (k < kPeople || isUpper(person));
                 return std::string(carries ? "0/1" : "0/0") + (isUpper(person) ? ":40" : ":20");
               });
  write("g.vcf", vcf(records));
  const Outcome outcome = shell("tailwise qc --cohort cohort.tsv --phenotype y --genotypes g.vcf --out -");
  const Table table = outcome.table();
  for (int person = 1; person <= kPeople; ++person) {
    const auto row = static_cast<size_t>(person - 1);
    EXPECT_EQ(numberAt(table, "SINGLETONS", row), isUpper(person) ? 3 : 1);
    EXPECT_EQ(numberAt(table, "TI_TV", row), isUpper(person) ? 2 : 0);
    EXPECT_EQ(numberAt(table, "DEPTH", row), isUpper(person) ? 40 : 20);
  }
  EXPECT_THAT(outcome.err,
              Mentions("singletons differs by tail", "ratio differs by tail", "depth differs by tail"));
}

TEST_F(Sequenced, AModelIsThatOfTheMinorAllele) {
  write("g.vcf", vcf(usualRecord(1) + record("1 200 flipped A G . PASS . GT", [](int person) {
                       return Strings{"1/1", "0/1", "0/0"}.at(static_cast<size_t>(copies(person)));
                     })));
  for (const auto& [model, least] : {std::pair("dominant", 1), {"recessive", 2}}) {
    const Table table =
        tableFrom(std::string(kScan) + "--cohort cohort.tsv --genotypes g.vcf --model " + model);
    const double expected = slope([limit = least](int person) { return copies(person) >= limit ? 1 : 0; });
    EXPECT_THAT(numberAt(table, "BETA", 0), Near(expected, 1e-5));
    EXPECT_THAT(numberAt(table, "BETA", 1), Near(-expected, 1e-5));
    EXPECT_EQ(cellsOf(table, "ALT_MODEL"), (Strings{model, least == 1 ? "recessive" : "dominant"}));
  }
}

TEST(ModelPower, FewHomozygotesDrawAWarning) {
  const Scratch folder;
  folder.require("tailwise example --people 3000 --variants 100 --out .");
  const std::string power = "tailwise power --study example.tailwise --maf 0.05 --beta 0.2 --out - --model ";
  EXPECT_THAT(folder.shell(power + "recessive").err, Mentions("many carriers"));
  EXPECT_THAT(folder.shell(power + "dominant").err, testing::Not(Mentions("many carriers")));
}

TEST_F(Sequenced, AGeneIsRecessiveInThoseWithAnyTwoAlleles) {
  write("g.vcf", vcf(usualRecord(1) + usualRecord(2)));
  write("s.tsv", "SET\tID\nA\tv1\nA\tv2\n");
  for (const auto& [model, least] :
       {std::pair("dominant --method burden --weights flat", 1), {"recessive", 2}}) {
    const Table table = tableFrom(std::string("tailwise sets --cohort cohort.tsv --phenotype y --test linear "
                                              "--genotypes g.vcf --sets s.tsv --out - --model ") +
                                  model);
    EXPECT_THAT(
        numberAt(table, "BETA", 0),
        Near(slope([limit = least](int k) { return copies(k, 1) + copies(k, 2) >= limit ? 1 : 0; }), 1e-5));
  }
}

}  // namespace
}  // namespace tailwise::test
