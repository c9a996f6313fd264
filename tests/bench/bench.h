#pragma once

#include <functional>

#include "tests/support/scratch.h"

namespace tailwise::bench {

// Each prints rows of one Markdown table.

void scans();
void variantFiles();
void memory();
void genes();
void exactTests();
void sieve();
void caseCohort();
void power();
void loading();
void window();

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
