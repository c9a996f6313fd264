#include "core/results/chunks.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

std::string textOf(const std::string& path) {
  if (hasExtension(path, ".xlsx")) return toLines(readTable(path).table);
  std::string text = readBytes(path);
  const bool isPlain = text.find('"') == std::string::npos && text.find('\t') < text.find('\n');
  return isPlain ? text : toLines(parseTable(std::move(text), path).table);
}

struct Label {
  std::string header;
  size_t number = 0;
  size_t count = 0;
  std::string run;
};

Label labelOf(const std::string& path) {
  const std::string text = textOf(path);
  const std::string_view header = trim(std::string_view(text).substr(0, text.find('\n')));
  const size_t tab = header.rfind('\t');
  std::vector<std::string_view> words;
  splitAt(header.substr(tab + 1), '_', words);
  const auto countAt = [&](size_t index) {
    return nearestCount(std::min(1e6, parseNumber(words[index]).value_or(0)));
  };
  if (words.size() != 5 || words[0] != "CHUNK" || countAt(1) == 0 || countAt(1) > countAt(3)) {
    throw InputError(say("%1 is not a chunk. Merge only the tables that --chunk wrote.", path));
  }
  const auto tabs = std::count(text.begin(), text.end(), '\t');
  if (!text.ends_with('\n') ||
      tabs != std::count(text.begin(), text.end(), '\n') * std::count(header.begin(), header.end(), '\t')) {
    throw errors::cutShort(path);
  }

  return {std::string(header.substr(0, tab)), countAt(1), countAt(3), std::string(words[4])};
}

}  // namespace

LineSink markedAsChunk(LineSink sink, Chunk chunk, std::uint64_t run) {
  std::string mark = "\tCHUNK_" + std::to_string(chunk.number) + "_OF_" + std::to_string(chunk.count) + '_' +
                     std::to_string(run % 1'000'000'000'000) + '\n';
  return [sink = std::move(sink), mark](std::string_view lines) mutable {
    std::string marked;
    forEachLine(lines, [&](std::string_view line) { marked.append(line) += std::exchange(mark, "\t.\n"); });
    sink(marked);
  };
}

void mergeChunks(const Strings& files, const LineSink& sink, const Work& work) {
  if (files.empty()) throw UsageError(say("Name the tables of results."));
  const Label first = labelOf(files[0]);
  std::map<size_t, std::string> paths;
  for (const std::string& path : files) {
    work.check();
    const Label label = labelOf(path);
    if (label.header != first.header || label.count != first.count || label.run != first.run) {
      throw InputError(
          say("%1 and %2 are chunks of different analyses: their study, options, genotypes, index or number "
              "of chunks differ. Run them again alike.",
              files[0], path));
    }
    if (!paths.emplace(label.number, path).second)
      throw InputError(say("Chunk %1 is given twice, as %2 and %3. Name each chunk once.", label.number,
                           paths[label.number], path));
  }
  Strings missing;
  for (size_t number = 1; number <= first.count; ++number) {
    if (!paths.contains(number)) missing.push_back(std::to_string(number));
  }
  if (!missing.empty())
    throw InputError(say("Of %1 chunks, these are missing: %2. Run them and merge again.", first.count,
                         examples(missing)));
  sink(first.header + '\n');
  for (const auto& [number, path] : paths) {
    const std::string text = textOf(path);
    std::string lines;
    forEachLine(std::string_view(text).substr(text.find('\n') + 1),
                [&](std::string_view line) { lines.append(line.substr(0, line.rfind('\t'))) += '\n'; });
    sink(lines);
    work.report(real(number) / real(first.count));
  }
}

}  // namespace tailwise
