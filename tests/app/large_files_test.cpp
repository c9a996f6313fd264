// Indexes, scans that go on after an interruption, and tables that are too large to hold.
#include "core/study/study_file.h"
#include "core/workflow/analyses.h"
#include "tests/app/example_fixture.h"
#include "tests/support/awkward.h"

namespace tailwise::test {
namespace {

class Indexed : public testing::TestWithParam<std::string>, protected Scratch {
 protected:
  Indexed() {
    require(
        "tailwise example --people 1500 --variants 3000 --out . && plink2 --bfile genotypes --export vcf "
        "id-paste=iid --out plain && " +
        join({"bcftools view -o", file(), "plain.vcf && bcftools index",
              GetParam().ends_with(".tbi") ? "-t" : "-c", file()},
             " "));
  }
  static std::string file() { return GetParam().substr(0, GetParam().size() - 4); }
  static std::string scan(const std::string& genotypes, const std::string& options) {
    return "tailwise scan --study example.tailwise --structure none --out - --genotypes " + genotypes + ' ' +
           options;
  }
};

TEST_P(Indexed, RegionsAndChunksHaveTheRowsOfAWholePass) {
  const Table all = shell(scan("plain.vcf", "")).table();
  const auto placeOf = [&](size_t row) { return std::string(all.column("POS")[row]); };
  for (const auto& [first, last] : {std::pair<size_t, size_t>(0, 0), {5, 90}, {1500, 1501}, {2990, 2999}}) {
    const std::string region = join(
        {"--region chr", std::string(all.column("CHROM")[first]), ":", placeOf(first), "-", placeOf(last)},
        "");
    const Outcome indexed = shell(scan(file(), region));
    EXPECT_EQ(indexed.out, require(scan("plain.vcf", region))) << region;
    EXPECT_THAT(indexed.err, testing::Not(Mentions("index")));
  }
  for (const char* options : {"", "--region 2", "--condition v16 --region 1"}) {
    for (const char* chunk : {"1", "2", "3"})
      write(chunk, require(scan(file(), join({options, " --chunk ", chunk, "/3"}, ""))));
    EXPECT_EQ(require("tailwise merge 1 2 3 --out -"), require(scan("plain.vcf", options))) << options;
  }
  require("rm " + GetParam() + " && " + scan(file(), "--condition v16 --region 1 --chunk 3/3 > 3"));
  EXPECT_THAT(shell("tailwise merge 1 2 3 --out -").err, Mentions("different analyses"));
}

TEST_P(Indexed, OnlyTheRegionIsRead) {
  const std::string expected = require(scan(file(), "--region 22 --save-study s.tailwise"));
  const std::string lead(fromLines(expected, "").column("ID")[0]);
  const std::string conditioned = require(scan(file(), "--region 22 --condition " + lead));
  std::string bytes = read(file());
  bytes.replace(3 * bytes.size() / 10, 20, 20, 'x');
  write(file(), bytes);
  require("touch " + GetParam());
  EXPECT_EQ(shell(scan(file(), "")).status, 1);
  EXPECT_EQ(require(scan(file(), "--region 22")), expected);
  EXPECT_EQ(require("tailwise scan --study s.tailwise --out - --condition " + lead), conditioned);
}

TEST_P(Indexed, AStaleOrForeignIndexIsReportedAndNotUsed) {
  require("touch -d '1 hour ago' " + GetParam());
  EXPECT_THAT(shell(scan(file(), "--region 3")).err, Mentions("Warning", GetParam(), "older"));
  for (const char* change : {"head -n -1", "sed 100d", "sed 's/^3\\t/33\\t/; s/ID=3>/ID=33>/'",
                             "awk '1; END {$2 += 1; print}' OFS='\\t'"}) {
    require(
        join({change, "plain.vcf > other.vcf && bcftools view -o", file(), "other.vcf && touch", GetParam()},
             " "));
    const Outcome outcome = shell(scan(file(), "--region 22"));
    EXPECT_THAT(outcome.err, Mentions("Warning", GetParam(), "another file")) << change;
    EXPECT_EQ(outcome.out, require(scan("other.vcf", "--region 22")));
  }
}

TEST_P(Indexed, XIsFoundUnderAnotherSpeciesNumber) {
  require(join({R"(sed 's/^1\t/30\t/; s/<ID=1\b/<ID=30/' plain.vcf > cattle.vcf && bcftools view -o)", file(),
                "cattle.vcf && bcftools index -f", GetParam().ends_with(".tbi") ? "-t" : "-c", file()},
               " "));
  const std::string options = "--species cattle --region X";
  const std::string expected = require(scan("cattle.vcf", options));
  EXPECT_NE(expected.find("\n30\t"), std::string::npos);
  EXPECT_EQ(require(scan(file(), options)), expected);
}

INSTANTIATE_TEST_SUITE_P(Kinds, Indexed, testing::Values("g.vcf.gz.tbi", "g.vcf.gz.csi", "g.bcf.csi"),
                         [](const auto& kind) { return std::to_string(kind.index); });

using LongRuns = WithExample;

TEST_F(LongRuns, AGeneIsReadNearItsPlace) {
  const std::string options =
      " --genotypes exome.vcf.gz --masks coding --max-maf 0.01 --structure none --out -";
  const std::string expected = require("tailwise carriers --study s.tailwise --gene EXO3" + options);
  require("bcftools index exome.vcf.gz && tailwise sets --study s.tailwise --save-study s.tailwise" +
          options);
  EXPECT_EQ(require("tailwise carriers --study s.tailwise --gene EXO3" + options), expected);
}

TEST_F(LongRuns, AnInterruptedScanGoesOnFromTheLastFinishedFile) {
  require(
      "for part in 1-7 8-15 16-22; do plink2 --bfile genotypes --chr $part --export vcf id-paste=iid --out "
      "$part && "
      "sed -i '40s/\\t\\.\\tPR/\\tlow\\tPR/; s/^9\\t/X\\t/' $part.vcf; done");
  Notes ignored;
  Study study = loadStudy(path("s.tailwise"), ignored);
  study.genotypes.files = {path("1-7.vcf"), path("8-15.vcf"), path("16-22.vcf")};
  const Stages stages = prepare(study);
  std::string lines;
  Notes notices;
  const auto run = [&](const std::string& folder, const std::string& stopsAt) {
    lines.clear();
    const LineSink sink = [&](std::string_view more) {
      if (!stopsAt.empty() && more.starts_with(stopsAt)) throw Cancelled();
      lines += more;
    };
    return runAnalysis(Step::Scan, study, stages, sink,
                       {[&](const Notes& notes) { notices.append(notes); }, {}, folder}, {1})
        .text();
  };
  const std::string notes = run("", "");
  const std::string whole = lines;
  ASSERT_THAT(notes, Mentions("FILTER but were used: 3", "Males"));
  EXPECT_THROW(run(path("kept"), "17\t"), Cancelled);
  EXPECT_EQ(run(path("kept"), ""), notes);
  EXPECT_EQ(lines, whole);
  EXPECT_THAT(notices.text(), Mentions("finished 2 of the 3 files"));
  EXPECT_EQ(shell("test -e kept").status, 1);

  // Rows that were damaged, or that other settings gave, are not taken.
  EXPECT_THROW(run(path("kept"), "17\t"), Cancelled);
  require("sed -i 1d kept/*-2.rows");
  EXPECT_EQ(run(path("kept"), ""), notes);
  EXPECT_EQ(lines, whole);
  EXPECT_THROW(run(path("kept"), "17\t"), Cancelled);
  study.genotypes.minMaf = 0.3;
  notices = {};
  run(path("kept"), "");
  EXPECT_TRUE(notices.empty());
}

TEST_F(LongRuns, ALargeTableIsPooledAsASmallOneIs) {
  require("tailwise scan --study s.tailwise --out small.tsv");
  for (const char* name : {"1", "2"})
    require(join(
        {R"(awk -F '\t' -v OFS='\t' 'NR == 1 {print; next} {id = $3; at = $2; for (k = 0; k < 40; ++k) {$2 = at + k; $3 = id "_" k; if ($8 != "NA") $8 += 0.001 * )",
         name, "; if (k != ", name, ") print}}' small.tsv > ", name, ".tsv; tr '\\t' , < ", name, ".tsv > ",
         name, ".csv"},
        ""));
  const std::string streamed = require("tailwise meta 1.tsv 2.tsv --out -");
  EXPECT_EQ(fromLines(streamed, "").rowCount(), 16'000);
  EXPECT_EQ(streamed, require("tailwise meta 1.csv 2.csv --out -"));
  require("sed -i '15000s/\\t[^\\t]*$//' 2.tsv");
  EXPECT_THAT(refusal("tailwise meta 1.tsv 2.tsv --out -"), Mentions("2.tsv", "line 15000", "15 cells"));
}

}  // namespace
}  // namespace tailwise::test
