// The readers of .pgen and .bgen, against the VCFs that plink2 made the files from, and against values by
// hand.

#include <set>

#include "core/genotype/kernels.h"
#include "core/genotype/pgen_index.h"
#include "tests/support/genotype_files.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

using testing::ElementsAre;
using testing::IsNan;

void expectSame(const GenotypeBlock& got, const GenotypeBlock& expected, double tolerance) {
  ASSERT_EQ(got.size(), expected.size());
  ASSERT_GT(got.size(), 0U);
  for (size_t v = 0; v < got.size(); ++v) {
    const Variant& variant = expected.variants[v];
    ASSERT_EQ(std::tie(got.variants[v].id, got.variants[v].position, got.variants[v].reference,
                       got.variants[v].alternate),
              std::tie(variant.id, variant.position, variant.reference, variant.alternate));
    for (size_t i = 0; i < got.people; ++i) {
      const float own = got.dosagesOf(v)[i];
      const float other = expected.dosagesOf(v)[i];
      ASSERT_TRUE(std::isnan(other) ? std::isnan(own) : std::abs(own - other) <= tolerance)
          << variant.id << ' ' << variant.alternate << " of sample " << i << ": " << own << " for " << other;
    }
  }
}

/// Draws records of every shape: nearly constant, copied from the one before, with many alleles, with some
/// phase.
class VariedRecords {
 public:
  explicit VariedRecords(size_t people) : calls_(people), random_(people, 0) {}

  std::string calls(size_t count, bool hasManyAlleles) {
    std::string records;
    for (size_t v = 0; v < count; ++v) {
      const size_t alternates =
          hasManyAlleles && v % 3 == 2 ? std::array{2, 3, 4, 5, 6, 17, 18, 40}[random_.below(8)] : 1;
      draw(alternates);
      const double phased = std::array{0.0, 0.5, 1.0}[random_.below(3)];
      records += vcfRecord(site(v, alternates, "GT"), calls_.size(),
                           [&](size_t i) { return callOf(i, random_.chance(phased)); });
    }
    return records;
  }

  std::string dosages(size_t count) {
    std::string records;
    for (size_t v = 0; v < count; ++v) {
      draw(1);
      const double uncertain = std::array{0.0, 0.01, 0.5, 1.0}[random_.below(4)];
      const double phased = std::array{0.0, 0.5, 1.0}[random_.below(3)];
      records += vcfRecord(site(v, 1, "GT:DS:HDS"), calls_.size(), [&](size_t i) -> std::string {
        if (calls_[i][0] < 0) return "./.:.:.";
        const bool isUncertain = random_.chance(uncertain);
        const auto blurred = [&](int allele) {
          return std::abs(allele - (isUncertain ? real(1 + random_.below(20)) / 100 : 0));
        };
        const Vector halves{blurred(calls_[i][0]), blurred(calls_[i][1])};
        const bool isPhased = random_.chance(phased);
        return join({callOf(i, isPhased), formatNumber(halves[0] + halves[1]),
                     isPhased ? formatNumber(halves[0]) + ',' + formatNumber(halves[1]) : "."},
                    ":");
      });
    }
    return records;
  }

 private:
  void draw(size_t alternates) {
    const bool isCopy = alternates == 1 && !hadMore_ && random_.chance(0.4);
    const bool isTurned = random_.chance(0.5);
    const double frequency = std::array{0.0, 0.01, 0.1, 0.5, 0.9, 0.99}[random_.below(6)];
    const double missing = std::array{0.0, 0.0, 0.02, 0.5, 0.99}[random_.below(5)];
    const double later = random_.chance(0.5) ? 0.02 : 0.7;
    for (std::array<int, 2>& call : calls_) {
      const bool isKept = isCopy && !random_.chance(0.01);
      const bool isMissing = random_.chance(missing);
      for (int& allele : call) {
        if (isKept) allele = isTurned && allele >= 0 ? 1 - allele : allele;
        if (!isKept) allele = isMissing ? -1 : static_cast<int>(random_.chance(frequency));
        if (allele == 1 && random_.chance(later)) allele += static_cast<int>(random_.below(alternates));
      }
    }
    hadMore_ = alternates > 1;
  }

  std::string callOf(size_t person, bool isPhased) const {
    const auto [first, second] = calls_[person];
    return first < 0 ? "./." : std::to_string(first) + (isPhased ? '|' : '/') + std::to_string(second);
  }

  static std::string site(size_t variant, size_t alternates, const char* format) {
    Strings alleles;
    while (alleles.size() < alternates) alleles.emplace_back(alleles.size() + 1, 'C');
    return join({"1", std::to_string(variant + 1), "v" + std::to_string(variant), "A", join(alleles, ","),
                 ". . .", format},
                " ");
  }

  std::vector<std::array<int, 2>> calls_;
  RandomStream random_;
  bool hadMore_ = false;
};

class Binary : public testing::Test, protected Scratch {
 protected:
  std::set<unsigned> typesIn(const std::string& name, unsigned mask) const {
    PgenIndex index(path(name));
    std::set<unsigned> types;
    for (size_t record = 0; record < index.variants(); ++record) types.insert(index.at(record).kind & mask);
    return types;
  }
};

TEST_F(Binary, EveryTypeOfPgenCallsAgreesWithItsVcf) {
  for (const size_t people : {255, 256, 701}) {
    SCOPED_TRACE(people);
    write("g.vcf", vcfOf(people, VariedRecords(people).calls(300, true)));
    require("plink2 --vcf g.vcf --make-pgen vzs --out g");
    EXPECT_THAT(typesIn("g.pgen", 7), ElementsAre(0, 1, 2, 3, 4, 6, 7));
    EXPECT_THAT(typesIn("g.pgen", 0x18), ElementsAre(0, 8, 0x10, 0x18));
    const GenotypeBlock expected = readWhole(path("g.vcf"), false);
    for (const size_t atOnce : {1, 7, 1000})
      expectSame(readWhole(path("g.pgen"), atOnce == 7, atOnce), expected, 0);
  }
}

TEST_F(Binary, ASkippedPgenRecordStillServesThoseThatReferToIt) {
  write("g.vcf", vcfOf(300, VariedRecords(300).calls(300, false)));
  require("plink2 --vcf g.vcf --make-pgen --out g");
  for (const int step : {2, 3, 11}) {
    const GenotypeReader::Request request{
        {299, kNoIndex, 5, 64, 0}, 17, 280, 0, [step](const Variant& variant) {
          return variant.position % step == 0;
        }};
    expectSame(readWhole(path("g.pgen"), step == 3, 5, request), readWhole(path("g.vcf"), false, 5, request),
               0);
  }
}

TEST_F(Binary, EveryTypeOfPgenDosagesAgreesWithItsVcfOnEveryTarget) {
  write("g.vcf", vcfOf(701, VariedRecords(701).dosages(200)));
  require("plink2 --vcf g.vcf dosage=HDS --make-pgen --out g && plink2 --pfile g --make-bed --out calls");
  EXPECT_THAT(typesIn("g.pgen", 0x60), ElementsAre(0, 0x20, 0x40, 0x60));
  EXPECT_THAT(typesIn("g.pgen", 0x90), testing::IsSupersetOf({0, 0x10, 0x90}));
  const GenotypeBlock expected = readWhole(path("g.vcf"), true);
  for (const kernels::Target& target : kernels::availableTargets()) {
    kernels::forceTarget(target.id);
    expectSame(readWhole(path("g.pgen"), true), expected, 1e-4);
  }
  kernels::forceTarget(0);
  expectSame(readWhole(path("g.pgen"), false), readWhole(path("calls.bed"), false), 0);
}

TEST_F(Binary, APgenMayHaveSeveralPartsOrRecordsOfOneSize) {
  writeGenome(path("g"), {9, 70'000, 0.05, 0.5, 0.1});
  require("plink2 --bfile g --make-pgen --out parts && plink2 --bfile g --make-bpgen format=2 --out fixed");
  ASSERT_EQ(read("fixed.pgen")[2], 2);
  const GenotypeReader::Request request{{}, 65'000};
  const GenotypeBlock expected = readWhole(path("g.bed"), false, 4096, request);
  for (const char* name : {"parts.pgen", "parts.psam", "parts", "fixed.pgen"})
    expectSame(readWhole(path(name), false, 4096, request), expected, 0);
}

TEST_F(Binary, APgenMayHaveExtensionsAndItsPvarFurtherColumns) {
  writeGenome(path("g"), {9, 40, 0.05, 0.5, 0.1});
  require("plink2 --bfile g --make-pgen --out e && sed 's/$/\\tPASS/' g.bim > e.pvar");
  std::string bytes = read("e.pgen") + "a writer's footer";
  ASSERT_EQ(bytes[2], 0x10);
  write("e.pgen", bytes);
  EXPECT_THROW(readWhole(path("e.pgen"), false), InputError);
  bytes[2] = 0x11;
  write("e.pgen", bytes);
  expectSame(readWhole(path("e.pgen"), false), readWhole(path("g.bed"), false), 0);
  require("awk 'NR == 3 {$2 = \"SNP 3\"; $4 = 1000} 1' g.bim > e.pvar");
  EXPECT_THROW(readWhole(path("e.pgen"), false), InputError);
}

TEST_F(Binary, EveryBgenOfPlinkAgreesWithItsVcfToItsPrecision) {
  write("g.vcf", vcfOf(101, VariedRecords(101).dosages(60)));
  require("plink2 --vcf g.vcf dosage=HDS --make-pgen --out g");
  const GenotypeBlock expected = readWhole(path("g.vcf"), true);
  for (const auto& [version, bits] :
       {std::pair{"1.2", 8}, {"1.3", 8}, {"1.2", 3}, {"1.3", 11}, {"1.2", 16}, {"1.1", 15}}) {
    SCOPED_TRACE(version + (' ' + std::to_string(bits)));
    require(join({"plink2 --pfile g --out g --export ref-first bgen-", version,
                  bits == 15 ? "" : " bits=" + std::to_string(bits)},
                 ""));
    expectSame(readWhole(path("g.bgen"), true), expected, 2e-4 + std::ldexp(2.0, -bits));
  }
}

TEST_F(Binary, ABgenMayHaveManyAllelesAndAnyPloidy) {
  const Strings three{"A", "C", "G"};
  for (const size_t bits : {13, 24, 32}) {
    // The diploid has AA AC CC AG CG with these chances, and GG with the rest.
    write(
        "g.bgen",
        bgenOf({{"X", three, bits, false, {2, 1, 130}, {0.1, 0.2, 0.05, 0.3, 0.15, 0.25, 0.5, 0, 0, 0, 0, 0}},
                {"1", three, bits, true, {2, 2, 2}, {1, 0, 0, 1, 0, 0, 0, 0, 0.5, 0.25, 0.2, 0.2}},
                {"1", {"A", "G"}, bits, false, {2, 3, 2}, {1, 0, 0, 1, 0, 0, 1}},
                {"1", {"A", "G"}, bits, false, {2, 2, 2}, {1, 0, 0.9, 0.9, 0, 1}}}));
    const GenotypeBlock block = readWhole(path("g.bgen"), true);
    const auto near = [](double value) { return testing::DoubleNear(value, 2e-3); };
    EXPECT_THAT(block.genotypes(0), ElementsAre(near(0.2 + 0.1 + 0.15), near(1), IsNan()));
    EXPECT_THAT(block.genotypes(1), ElementsAre(near(0.3 + 0.15 + 0.4), near(0.5), IsNan()));
    EXPECT_THAT(*block.variants[1].haploids, ElementsAre(0, 1, 0));
    EXPECT_THAT(block.genotypes(2), ElementsAre(near(1), near(0), near(0.45)));
    EXPECT_THAT(block.genotypes(3), ElementsAre(near(0), near(2), near(0.85)));
    EXPECT_THAT(block.variants[4].fault, Mentions("more than two"));
    EXPECT_THAT(block.variants[5].fault, Mentions("outside"));
  }
}

TEST_F(Binary, AFileCutAnywhereIsRefusedByName) {
  write("g.vcf", vcfOf(40, VariedRecords(40).dosages(6)));
  require("plink2 --vcf g.vcf dosage=HDS --make-pgen vzs --export bgen-1.3 --out g");
  for (const auto& [name, opened] :
       {std::pair{"g.pgen", "g.pgen"}, {"g.pvar.zst", "g.pgen"}, {"g.bgen", "g.bgen"}}) {
    const std::string whole = read(name);
    for (size_t size = 0; size < whole.size(); ++size) {
      write(name, whole.substr(0, size));
      ASSERT_THAT(errorOf([&, file = opened] { readWhole(path(file), true); }), Mentions(name)) << size;
    }
    write(name, whole);
  }
}

TEST_F(Binary, AChangedByteEndsInValuesOrInAMessage) {
  write("g.vcf", vcfOf(300, VariedRecords(300).calls(9, true)));
  write("d.vcf", vcfOf(40, VariedRecords(40).dosages(8)));
  require(
      "plink2 --vcf g.vcf --make-pgen --out g && plink2 --vcf d.vcf dosage=HDS --make-pgen --export bgen-1.2 "
      "--out d");
  RandomStream random(1, 0);
  for (const char* name : {"g.pgen", "d.pgen", "d.bgen"}) {
    const std::string whole = read(name);
    size_t refused = 0;
    for (size_t trial = 0; trial < 400; ++trial) {
      std::string changed = whole;
      changed[trial < 40 ? trial : random.below(whole.size())] =
          static_cast<char>(trial < 40 ? 0xFF : random.bits());
      write(name, changed);
      const std::string error = errorOf([&] {
        for (const float dosage : readWhole(path(name), true).dosages) ASSERT_FALSE(dosage < 0 || dosage > 2);
      });
      refused += error.empty() ? 0 : 1;
      EXPECT_THAT(error, testing::AnyOf("", Mentions(name)));
    }
    EXPECT_GT(refused, 40U) << name;
  }
}

TEST_F(Binary, TheUsualVcfRecordIsReadAsAnyOtherIs) {
  // A second ALT that nobody has sends a record down the general path.
  const Strings cells{"0/0:0:9",  "0|1:1.25:.",       "1/1:1.9999999", "./.:.",
                      "1|0:3e-1", "0/0:0.000001:1,2", ".|.:0.5"};
  for (const char* last : {"0/1:1", "0/1", "0/1:.", "1:0.5", "./1:1"}) {
    const auto cell = [&](size_t i) { return i < cells.size() ? cells[i] : last; };
    write("g.vcf", vcfOf(8, vcfRecord("1 1 a A G . . . GT:DS:HDS", 8, cell) +
                                vcfRecord("1 1 a A G,T . . . GT:DS:HDS", 8, cell)));
    require("bcftools view -Ob -o g.bcf g.vcf");
    for (const char* name : {"g.vcf", "g.bcf"}) {
      for (const bool readsDosages : {false, true}) {
        const GenotypeBlock block = readWhole(path(name), readsDosages);
        EXPECT_THAT(block.genotypes(0),
                    testing::Pointwise(testing::NanSensitiveDoubleEq(), block.genotypes(1)))
            << name << last;
      }
    }
  }
}

}  // namespace
}  // namespace tailwise::test
