#pragma once

#include "core/association/inflation.h"
#include "core/genotype/genotype_source.h"
#include "core/table/write_table.h"

namespace tailwise {

inline constexpr const char* kScanHeader =
    "CHROM\tPOS\tID\tREF\tALT\tALT_FREQ\tN\tBETA\tSE\tCHISQ\tP\tLOG10P\tNOTE";

/// A scan of dosages has this column too: the imputation quality.
inline constexpr const char* kInfoHeading = "INFO";
/// A scan that refits effects ends in these columns, which have values in the refitted rows. The last is the
/// one-step standard error, which weights the row's test in a meta-analysis.
inline constexpr const char* kRefitHeadings = "LOW\tHIGH\tSCORE_SE";
/// Under a model that is not additive, a last column gives that of the ALT allele, which BETA is for.
inline constexpr const char* kModelHeading = "ALT_MODEL";

/// Appends CHROM, POS, ID, REF and ALT, each followed by a tab.
void appendVariant(std::string& line, const Variant& variant);
/// The cells BETA SE CHISQ P LOG10P, each after a tab. Returns P.
double appendTest(std::string& line, const TestResult& result);

/// Writes a row for each variant, in the order of the files. The notes account for every variant without a
/// result.
Notes scanVariants(const Analysis& analysis, const GenotypeSource& source, const LineSink& sink,
                   const Work& work);

class FinishedFiles;
/// The same, which goes on after the files that are finished, and adds to them. That may be null.
Notes scanVariants(const Analysis& analysis, const GenotypeSource& source, FinishedFiles* finished,
                   const LineSink& sink, const Work& work);

}  // namespace tailwise
