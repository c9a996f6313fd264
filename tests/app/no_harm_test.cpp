// The machine's quirks, and what no command may do to files or to a terminal.

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <future>

#include "core/table/archive.h"
#include "tests/app/small_cohort.h"

namespace tailwise::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::Not;

class Machine : public WithSmallCohort {
 protected:
  static constexpr const char* kList =
      "tailwise select --phenotype y --design y-extreme --n 6 --cohort cohort.tsv ";
  static constexpr const char* kResults = "tailwise scan --phenotype y --test linear --cohort cohort.tsv ";

  Machine() { write("g.vcf", vcf(usualRecord(1) + usualRecord(2))); }

  /// The first sheet as openpyxl reads it, with each cell's type before it.
  std::string asPythonReads(const std::string& name) const {
    return require(
        "/usr/bin/python3 -c 'import openpyxl, sys\n"
        "for row in openpyxl.load_workbook(sys.argv[1]).active:\n"
        "  print(*(f\"{cell.data_type}:{cell.value}\" for cell in row))' " +
        name);
  }

  /// Changes the manifest of s.tailwise, as someone else might have.
  void editManifest(const std::string& from, const std::string& to) const {
    std::vector<ArchivePart> parts;
    const ArchiveReader archive(path("s.tailwise"));
    for (const char* name : {"manifest.json", "cohort.tsv", "selection.tsv"})
      parts.push_back({name, archive.read(name)});
    parts[0].bytes.replace(parts[0].bytes.find(from), from.size(), to);
    writeArchive(path("s.tailwise"), parts);
  }
};

TEST_F(Machine, AWorkbookIsTheSameUnderADecimalComma) {
  require(
      "mkdir loc && localedef -i nb_NO -f UTF-8 loc/nb_NO.UTF-8 && LOCPATH=$PWD/loc LC_ALL=nb_NO.UTF-8 "s +
      kList + "--out list.xlsx --bundle b.zip");
  write("bundled.xlsx", ArchiveReader(path("b.zip")).read("selected.xlsx"));
  for (const char* name : {"list.xlsx", "bundled.xlsx"})
    EXPECT_THAT(asPythonReads(name), Mentions("s:S05 s:lower n:0.2 "));
}

TEST_F(Machine, AWorkbookKeepsNamesAsText) {
  write("g.vcf", vcf(record("1 100 =1+1 A G . . . GT", [](int k) { return call(k); }) +
                     record("1 200 007 A G . . . GT", [](int k) { return call(k); }) +
                     record("1 300 bj\xF8rn A G . . . GT", [](int k) { return call(k); })));
  require("plink2 --vcf g.vcf --make-bed --out g");
  for (const char* file : {"g.vcf", "g.bed"}) {
    require(kResults + "--out r.xlsx --genotypes "s + file);
    EXPECT_THAT(asPythonReads("r.xlsx"), Mentions("s:1 n:100 s:=1+1 ", "s:007 ", "s:bjørn "));
  }
  EXPECT_THAT(said(kResults + "--genotypes g.vcf --out r.csv"s), Mentions("Warning", "r.csv", "=1+1"));
  require("sed -i s/S33/=1+1/ cohort.tsv");
  EXPECT_THAT(said(kList + "--out list.xlsx --bundle b.zip"s), Mentions("Warning", "selected.csv", "=1+1"));
}

TEST_F(Machine, ACellTooLongForAWorkbookIsNamed) {
  write("g.vcf",
        vcf(record("1 100 v1 A " + std::string(40'000, 'G') + " . . . GT", [](int k) { return call(k); })));
  EXPECT_THAT(said(kResults + "--genotypes g.vcf --out r.xlsx"s, 1), Mentions("r.xlsx", "ALT", "32767"));
  EXPECT_EQ(require("ls -A"), "cohort.tsv\ng.vcf\n");
}

TEST_F(Machine, AKeepListWarnsOfSpaces) {
  require("sed -i 's/S33/S 33/' cohort.tsv");
  EXPECT_THAT(said(kList + "--out - --keep keep.txt"s), Mentions("Warning", "PLINK", "S 33"));
}

TEST_F(Machine, NamesNeedNotBeUtf8) {
  require(R"(n=$(printf 'bj\370rn'); mkdir $n; mv cohort.tsv $n/$n.tsv; mv g.vcf $n/$n.vcf
    tailwise scan --cohort $n/$n.tsv --phenotype y --genotypes $n/$n.vcf --out $n.xlsx --save-study $n.tailwise
    tailwise scan --study $n.tailwise --out $n.tsv && tailwise meta $n.xlsx --out /dev/null)");
  EXPECT_THAT(read("bj\xF8rn.tsv"), Mentions("v1", "v2"));
}

TEST_F(Machine, LinksAreFollowedAsTheSystemDoes) {
  require("mkdir -p real/sub && ln -s real/sub link");
  write("real/g.vcf", vcf(usualRecord(3)));
  EXPECT_THAT(cellsOf(tableFrom(kResults + "--genotypes link/../g.vcf --out -"s), "ID"), ElementsAre("v3"));

  require(
      "tailwise cluster --cohort cohort.tsv --phenotype y --genotypes g.vcf --chunks 1 --out link/workflow");
  EXPECT_THAT(require("cd link/workflow && tailwise scan --study study.tailwise --chunk 1/1 --out -"),
              Mentions("v1", "v2"));

  require("ln -s real/list.tsv list.tsv && "s + kList + "--out list.tsv && test -L list.tsv");
  EXPECT_THAT(read("real/list.tsv"), Mentions("S33"));
}

TEST_F(Machine, AFailedSaveNamesItsCause) {
  write("s.tailwise", "earlier");
  EXPECT_THAT(said("trap '' XFSZ; ulimit -f 1; "s + kList + "--out /dev/null --save-study s.tailwise", 1),
              Mentions("s.tailwise", "File too large"));
  EXPECT_EQ(read("s.tailwise"), "earlier");
  EXPECT_THAT(said(kList + "--out /dev/full"s, 1), Mentions("No space left"));
}

TEST_F(Machine, NoCommandOverwritesItsInput) {
  write("out.txt", "S33\n");
  write("sets.tsv", "SET ID\nA v1\n");
  require(kResults + "--genotypes g.vcf --out r.tsv --save-study study.tailwise"s);
  require("ln -s cohort.tsv soft.tsv && ln cohort.tsv hard.tsv");
  const std::string before = require("sha256sum *");
  for (const std::string& line :
       {kList + "--out soft.tsv"s, kList + "--out hard.tsv"s, kList + "--out - --keep ./cohort.tsv"s,
        kList + "--out - --save-study cohort.tsv"s, kList + "--exclude out.txt --out out.txt"s,
        kList + "--reserves 1 --failed out.txt --out out.txt"s, kResults + "--genotypes g.vcf --out g.vcf"s,
        "tailwise sets --study study.tailwise --sets sets.tsv --out sets.tsv"s,
        "tailwise scan --study study.tailwise --leave-out out.txt --out out.txt"s,
        "tailwise scan --study study.tailwise --out study.tailwise"s, "tailwise meta r.tsv --out r.tsv"s,
        "tailwise cluster --study study.tailwise --out ."s,
        "tailwise update --study study.tailwise --withdraw out.txt --save-study out.txt"s}) {
    EXPECT_THAT(said(line, 1), Mentions("overwrit")) << line;
    EXPECT_EQ(require("sha256sum *"), before) << line;
  }
  said("tailwise scan --study study.tailwise --out - --save-study study.tailwise");
}

TEST_F(Machine, AFolderKeepsWhatTheCommandDidNotWrite) {
  const std::string cluster = "tailwise cluster --cohort cohort.tsv --phenotype y --genotypes g.vcf --out ";
  require("mkdir own && echo mine | tee own/Snakefile > own/cohort.csv");
  EXPECT_THAT(said(cluster + "own", 1), Mentions("Snakefile", "overwritten"));
  EXPECT_THAT(said("tailwise example --people 100 --variants 50 --out own", 1),
              Mentions("cohort.csv", "overwritten"));
  EXPECT_EQ(require("ls -A own; cat own/*"), "Snakefile\ncohort.csv\nmine\nmine\n");

  require(cluster + "w && echo '# our partition' >> w/slurm/config.yaml");
  EXPECT_THAT(said(cluster + "w --minutes 30 --memory 2500"), Mentions("config.yaml", "kept"));
  EXPECT_THAT(read("w/slurm/config.yaml"), Mentions("our partition"));
  EXPECT_THAT(read("w/Snakefile"), Mentions("MINUTES = 30", "MEMORY_MB = 2500"));
}

TEST_F(Machine, TheSlurmProfileSeesAJobThatWasKilled) {
  require("tailwise cluster --cohort cohort.tsv --phenotype y --genotypes g.vcf --out w && mkdir bin");
  write("bin/sacct", "#!/bin/sh\necho \"$STATE\"\n");
  for (const auto& [state, verdict] : {std::pair("TIMEOUT", "failed\n"),
                                       {"OUT_OF_MEMORY", "failed\n"},
                                       {"'CANCELLED by 0'", "failed\n"},
                                       {"NODE_FAIL", "failed\n"},
                                       {"PENDING", "running\n"},
                                       {"COMPLETING", "running\n"},
                                       {"COMPLETED", "success\n"}})
    EXPECT_EQ(require("chmod +x bin/sacct; PATH=$PWD/bin:$PATH STATE="s + state + " sh w/slurm/status.sh 7"),
              verdict);
}

TEST_F(Machine, AQuietSearchForThePackageSurvivesAMissingLibrary) {
  require(
      join({"cp", sourcePath("installer/TailwiseConfig.cmake"), sourcePath("cmake/Dependencies.cmake"), "."},
           " "));
  write("CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.25)\nproject(mine CXX)\nfind_package(Tailwise QUIET)\n"
        "message(STATUS \"Found: ${Tailwise_FOUND}, without ${TAILWISE_MISSING}\")\n");
  EXPECT_THAT(require("PKG_CONFIG_LIBDIR=none cmake -G Ninja -B build -DTailwise_DIR=$PWD "
                      "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON"),
              Mentions("Found: 0", "hwy", "htslib"));
}

TEST_F(Machine, AStudyCannotPullInALocalFile) {
  write("private.tsv", "ID\tP\nunpublished\t0.01\n");
  require(kList + "--out /dev/null --save-study s.tailwise"s);
  editManifest("{", R"({"results": {"file": "private.tsv"},)");
  require("tailwise select --study s.tailwise --out - --save-study reply.tailwise --bundle b.zip");
  EXPECT_THAT(
      require("mkdir x && cd x && cmake -E tar xf ../reply.tailwise && cmake -E tar xf ../b.zip && cat *"),
      testing::AllOf(Mentions("S33"), Not(Mentions("unpublished"))));

  editManifest("\"cohort.tsv\"", "\"private.tsv\"");
  EXPECT_THAT(
      said("tailwise select --study s.tailwise --decimal point --out - --save-study reply.tailwise", 1),
      Mentions("private.tsv", "--cohort"));
}

TEST_F(Machine, NoControlByteReachesTheTerminal) {
  require("sed -i 's/S33/S\\x1b[2J\\xc2\\x9b33/' cohort.tsv && "s + kList +
          "--out /dev/null --save-study s.tailwise");
  editManifest("\"notes\": [", R"("notes": [{"warning": true, "text": "a\u001b]0;title\u0007b"},)");
  const Outcome outcome = shell("tailwise select --study s.tailwise --out - --keep -");
  EXPECT_THAT(outcome.err, Mentions("]0;title"));
  for (const char* control : {"\x1B", "\a", "\xC2\x9B"})
    EXPECT_THAT(outcome.out + outcome.err, Not(Mentions(control)));
}

/// Listens on the loopback, and hangs up on whoever calls.
class Listener {
 public:
  Listener() {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    auto* plain = reinterpret_cast<sockaddr*>(&address);
    if (bind(socket_, plain, size) != 0 || listen(socket_, 4) != 0 || getsockname(socket_, plain, &size) != 0)
      throw std::runtime_error("The mock server could not start.");
    url = "http://127.0.0.1:" + std::to_string(ntohs(address.sin_port)) + "/g.vcf";
  }
  ~Listener() { close(socket_); }

  size_t callsDuring(const std::function<void()>& action) const {
    size_t calls = 0;
    std::future<void> done = std::async(std::launch::async, action);
    while (done.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
      pollfd waiting{socket_, POLLIN, 0};
      if (poll(&waiting, 1, 0) > 0 && close(accept(socket_, nullptr, nullptr)) == 0) ++calls;
    }
    done.get();
    return calls;
  }

  std::string url;

 private:
  int socket_ = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
};

TEST_F(Machine, ALocalFileCausesNoNetworkUse) {
  const Listener server;
  const std::string direct = "export no_proxy=127.0.0.1 NO_PROXY=127.0.0.1; ";
  write("ticket.vcf", R"({"htsget": {"format": "VCF", "urls": [{"url": ")" + server.url + R"("}]}})");
  // The mock does see a program that follows the ticket.
  EXPECT_GT(server.callsDuring([&] { shell(direct + "bcftools view ticket.vcf"); }), 0);

  write("x", read("g.vcf"));
  const std::string indexed = "g.vcf##idx##" + server.url;
  require("mkdir -p \"$(dirname '" + indexed + "')\" && mv x '" + indexed + "'");
  EXPECT_EQ(server.callsDuring([&] {
    EXPECT_THAT(said(direct + kResults + "--out - --genotypes ticket.vcf", 1),
                Mentions("ticket.vcf", "is not a"));
    said(direct + kResults + "--out - --genotypes " + server.url, 1);
    said(direct + kResults + "--out - --genotypes '" + indexed + "'");
  }),
            0);
}

}  // namespace
}  // namespace tailwise::test
