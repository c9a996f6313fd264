#pragma once

#include <functional>

#include "tests/support/scratch.h"

namespace tailwise::bench {

// Each prints rows of one Markdown table.

void scans();
void structure();
void variantFiles();
void dosages();
void refits();
void memory();
void memoryOfFormats();
void genes();
void exactTests();
void sieve();
void effects();
void caseCohort();
void optimal();
void power();
void loading();
void preparing();
void window();
void planning();
void exomes();
void indexes();
void biobank();
void largeTables();

inline constexpr const char* kModel =
    " --cohort cohort.tsv --phenotype y --covariates x1,x2,x3,x4,x5,x6,x7,x8,x9,x10 --categorical x1";

inline constexpr const char* kPlinkModel =
    " --pheno plink.tsv --pheno-name y --covar plink.tsv --covar-name x1-x10 --out plink --glm hide-covar";

/// A cohort with ten covariates, as cohort.tsv and for plink2 as plink.tsv.
void writeCohort(const test::Scratch& folder, size_t people);
/// The fastest plink2 that is installed.
std::string plinkProgram();

void report(const std::string& what, const std::string& measured, const std::string& target);

/// The median of some runs, in seconds.
double secondsFor(const std::function<void()>& action, size_t runs = 1);

/// The median seconds of each line of bash, with the runs of the lines interleaved.
std::vector<double> race(const test::Scratch& folder, const Strings& lines, size_t rounds = 5);

/// The peak resident memory of a command, in MB.
double megabytesFor(const test::Scratch& folder, const std::string& command);

std::string showSeconds(double seconds);
std::string showRatio(double ratio);
std::string showMegabytes(double megabytes);

}  // namespace tailwise::bench
