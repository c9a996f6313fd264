#include "ui/engine/collect.h"

#include <QStandardPaths>

#include "core/table/qt_text.h"
#include "core/workflow/line_collector.h"
#include "core/workflow/run_record.h"
#include "core/workflow/runs.h"

namespace tailwise::ui {

Findings collectResults(const std::function<Notes(const LineSink&, const Work&)>& produce, const Work& work) {
  LineCollector lines;
  Findings found;
  found.notes = produce(lines.sink(), work.part(0, 0.9));
  found.results =
      std::make_shared<const ResultSet>(lines.take(), say("The table of results"), work.part(0.9, 1));
  return found;
}

void startAnalysis(Job& job, Session& session, Step step) {
  job.start(
      [step, study = session.choices(), stages = session.stages(), &session](const JobWork& work) {
        const AnalysisEvents events{
            {},
            session.structureKeeper(work),
            fromQString(QStandardPaths::writableLocation(QStandardPaths::CacheLocation)) +
                "/unfinished-scan"};
        const auto analyse = [&](const LineSink& sink, const Work& part) {
          return runAnalysis(step, study, stages, sink, events, part);
        };
        Findings found = collectResults(analyse, work);
        Study basis = study;
        basis.show(
            {.results = found.results, .record = recordRun(step, study, stages, found.results, found.notes)});
        found.run = runOfResults(basis);
        found.withdrawn = study.withdrawn;
        return found;
      },
      [&session](const Findings& found) { session.addResults(found); });
}

}  // namespace tailwise::ui
