#include "ui/engine/collect.h"

#include <QTemporaryDir>

#include "core/table/files.h"
#include "core/workflow/run_record.h"
#include "core/workflow/runs.h"

namespace tailwise::ui {

Findings collectResults(const std::function<Notes(const LineSink&, const Work&)>& produce, const Work& work) {
  const QTemporaryDir scratch;
  const std::string path = scratch.filePath("results.tsv").toStdString();
  OutputFile file(path);
  // Not in one braced list: if that throws, GCC 12 destroys the study in it twice.
  Findings found;
  found.notes = produce([&](std::string_view lines) { file.write(lines); }, work.part(0, 0.9));
  file.commit();
  found.basis.results =
      std::make_shared<const ResultSet>(readBytes(path), say("The table of results"), work.part(0.9, 1));
  return found;
}

void startAnalysis(Job& job, Session& session, Step step) {
  Study study = session.choices();
  study.resultsFile.clear();
  job.start(
      [step, study, stages = session.stages(), &session](const JobWork& work) {
        const AnalysisEvents events{{}, session.structureKeeper(work)};
        const auto analyse = [&](const LineSink& sink, const Work& part) {
          return runAnalysis(step, study, stages, sink, events, part);
        };
        Findings found = collectResults(analyse, work);
        found.basis.results = std::exchange(found.basis, study).results;
        found.basis.record = recordRun(step, study, stages, found.basis.results, found.notes);
        found.run = runOfResults(found.basis);
        return found;
      },
      [&session](const Findings& found) { session.addResults(found); });
}

}  // namespace tailwise::ui
