#pragma once

#include "core/base/work.h"
#include "core/genotype/genotype_spec.h"
#include "core/table/write_table.h"

namespace tailwise {

/// Adds a last column, named CHUNK_I_OF_N_RUN, by which `mergeChunks` knows the chunk even when it has no
/// rows. `run` is a digest of everything that must be the same in all chunks.
LineSink markedAsChunk(LineSink sink, Chunk chunk, std::uint64_t run);

/// Joins chunks, given in any order, into the table of a single run. Refuses missing, repeated and mismatched
/// ones before anything is written.
void mergeChunks(const Strings& files, const LineSink& sink, const Work& work);

}  // namespace tailwise
