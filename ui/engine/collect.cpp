#include "ui/engine/collect.h"

#include <QTemporaryDir>

#include "core/table/files.h"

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

}  // namespace tailwise::ui
