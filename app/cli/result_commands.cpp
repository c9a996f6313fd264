#include "app/cli/command.h"
#include "app/cli/figures.h"
#include "core/results/chunks.h"
#include "core/results/meta.h"
#include "core/table/files.h"

namespace tailwise::cli {
namespace {

Fields noFields(Invocation& /*invocation*/) { return {}; }

void meta(Invocation& invocation) {
  invocation.streamOut(
      [&](const LineSink& sink) { return metaAnalyse(invocation.positionals, sink, invocation.work); });
}

void merge(Invocation& invocation) {
  invocation.streamOut([&](const LineSink& sink) {
    mergeChunks(invocation.positionals, sink, invocation.work);
    return Notes();
  });
}

Command plotCommand() {
  const auto request = std::make_shared<PlotRequest>();
  const auto fields = [request](Invocation& /*invocation*/) {
    return Fields{
        listField({"results", say("Results"),
                   say("A table of results; for a variant's forest plot, one for each cohort.")},
                  request->files, Field::Kind::Files),
        textField({"region", say("Region"),
                   say("CHR or CHR:FROM-TO. Default: around the variant, or around the strongest result.")},
                  request->region),
        textField({"variant", say("Variant"), say("The ID for a regional or a forest plot.")},
                  request->variant),
        textField({"title", say("Title"), say("Shown above the plot.")}, request->title),
        countField({"width", say("Width"), say("In pixels, at 96 per inch. A PNG has twice as many.")},
                   request->width, {300, 5000}),
        countField({"height", say("Height"), say("In pixels, at 96 per inch. A PNG has twice as many.")},
                   request->height, {200, 5000}),
    };
  };
  const auto run = [request](Invocation& invocation) {
    const Strings kinds(kPlotNames.begin(), kPlotNames.end());
    const auto kind = std::find(kinds.begin(), kinds.end(), join(invocation.positionals, " "));
    if (kind == kinds.end()) throw UsageError(say("Choose one plot: %1.", join(kinds, ", ")));
    request->kind = static_cast<PlotKind>(kind - kinds.begin());
    const bool comparesCohorts = request->kind == PlotKind::Forest && !request->variant.empty();
    if (comparesCohorts ? request->files.empty() : request->files.size() != 1) {
      throw UsageError(say("Name one table with --results. A forest plot of one --variant takes several."));
    }
    requireDistinct({invocation.out}, request->files);
    invocation.tell(drawPlot(*request, invocation.out, invocation.work));
  };
  return {"plot",
          say("Draw results as PNG, SVG or PDF: manhattan, qq, rotated-qq, region or forest"),
          "manhattan --results results.tsv --out manhattan.png",
          fields,
          run,
          false,
          "PLOT"};
}

}  // namespace

std::vector<Command> resultCommands() {
  return {
      plotCommand(),
      {"meta", say("Combine the scans of several cohorts"), "north.tsv south.tsv --out pooled.tsv", noFields,
       meta, false, "FILE"},
      {"merge", say("Join the chunks of one analysis"), "chunk1.tsv chunk2.tsv --out results.tsv", noFields,
       merge, false, "FILE"},
  };
}

}  // namespace tailwise::cli
