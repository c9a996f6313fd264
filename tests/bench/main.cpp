#include <QApplication>
#include <chrono>
#include <iostream>

#include "core/base/memory.h"
#include "core/numerics/summary.h"
#include "tests/bench/bench.h"
#include "tests/ui/support/driver.h"

namespace tailwise::bench {

void report(const std::string& what, const std::string& measured, const std::string& target) {
  std::cout << "| " << what << " | " << measured << " | " << target << " |" << std::endl;
}

double secondsFor(const std::function<void()>& action, size_t runs) {
  Vector seconds;
  for (size_t run = 0; run < runs; ++run) {
    const auto start = std::chrono::steady_clock::now();
    action();
    seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return quantile(sorted(seconds), 0.5);
}

Vector race(const test::Scratch& folder, const Strings& lines, size_t rounds) {
  std::vector<Vector> seconds(lines.size());
  for (size_t round = 0; round < rounds; ++round) {
    for (size_t k = 0; k < lines.size(); ++k)
      seconds[k].push_back(secondsFor([&] { folder.require(lines[k]); }));
  }
  Vector medians;
  for (const Vector& runs : seconds) medians.push_back(quantile(sorted(runs), 0.5));
  return medians;
}

double megabytesFor(const test::Scratch& folder, const std::string& command) {
  folder.require("command time -f %M -o peak " + command);
  return std::stod(folder.read("peak")) / 1024;
}

std::string showSeconds(double seconds) {
  return seconds < 1 ? formatNumber(1000 * seconds, 3) + " ms" : formatNumber(seconds, 3) + " s";
}
std::string showRatio(double ratio) { return formatNumber(ratio, ratio < 10 ? 2 : 3) + "×"; }
std::string showMegabytes(double megabytes) { return std::to_string(nearestCount(megabytes)) + " MB"; }

}  // namespace tailwise::bench

int main(int argc, char** argv) {
  tailwise::keepFreedMemory();
  using namespace tailwise::bench;
  const tailwise::test::Application application;
  const std::vector<std::pair<std::string, void (*)()>> benchmarks{
      {"window", window},       {"planning", planning},      {"scan", scans},
      {"structure", structure}, {"vcf", variantFiles},       {"memory", memory},
      {"genes", genes},         {"exact", exactTests},       {"sieve", sieve},
      {"effects", effects},     {"case-cohort", caseCohort}, {"optimal", optimal},
      {"power", power},         {"load", loading},           {"prepare", preparing},
      {"dosages", dosages},     {"refits", refits},          {"formats", memoryOfFormats},
      {"exome", exomes},        {"index", indexes},          {"biobank", biobank},
      {"tables", largeTables}};
  std::cout << "| Case | Measured | Target |\n| --- | --- | --- |\n";
  size_t done = 0;
  for (const auto& [name, run] : benchmarks) {
    if (argc > 1 && std::find(argv + 1, argv + argc, name) == argv + argc) continue;
    run();
    ++done;
  }
  tailwise::Strings names;
  for (const auto& benchmark : benchmarks) names.push_back(benchmark.first);
  if (done == 0) std::cerr << "Choose among " << tailwise::join(names, ", ") << ".\n";
  return done > 0 ? 0 : 1;
}
