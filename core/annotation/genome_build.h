#pragma once

#include "core/annotation/gene_map.h"

namespace tailwise {

/// Such as "GRCh38" for a text that mentions GRCh38 or hg38; empty if it names no human or mouse build, or
/// two.
std::string buildNamedIn(std::string_view text);
/// The same from the names and lengths of contigs.
std::string buildOf(const std::vector<Contig>& contigs);

/// Warns if the genes seem to belong to another build than the variants of `source`. `declared` are the
/// contigs of its header, and `reached` those that have variants, each with its last position.
Notes compareBuilds(const GeneMap& map, const std::vector<Contig>& declared,
                    const std::vector<Contig>& reached, const std::string& source);

}  // namespace tailwise
