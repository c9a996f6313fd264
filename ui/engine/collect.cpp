#include "ui/engine/collect.h"

#include <QTemporaryDir>

#include "core/table/files.h"
#include "core/workflow/run_record.h"

namespace tailwise::ui {

Collected collectResults(const std::function<Notes(const LineSink&, const Work&)>& produce,
                         const Work& work) {
  const QTemporaryDir scratch;
  const std::string path = scratch.filePath("results.tsv").toStdString();
  OutputFile file(path);
  const Notes notes = produce([&](std::string_view lines) { file.write(lines); }, work.part(0, 0.9));
  file.commit();
  return {std::make_shared<const ResultSet>(readBytes(path), say("The table of results"), work.part(0.9, 1)),
          notes};
}

void startAnalysis(Job& job, Session& session, Step step) {
  const Study study = session.study();
  job.start(
      [step, study, stages = session.stages(), &session](const JobWork& work) {
        const AnalysisEvents events{{}, session.structureKeeper(work)};
        const auto analyse = [&](const LineSink& sink, const Work& part) {
          return runAnalysis(step, study, stages, sink, events, part);
        };
        const Collected found = collectResults(analyse, work);
        Study basis = study;
        basis.results = found.results;
        basis.record = recordRun(step, study, stages, found.results, found.notes);
        return basis;
      },
      [&session](const Study& basis) { session.setResults(basis.results, {}, basis.record->notes, &basis); });
}

}  // namespace tailwise::ui
