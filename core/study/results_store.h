#pragma once

#include "core/study/study.h"
#include "core/table/archive.h"

class QJsonObject;

namespace tailwise {

/// Adds the results and the history to the manifest and the parts of the study file `path`. Tables that find
/// no room in it are written beside it.
void storeResults(const Study& study, const std::string& path, QJsonObject& manifest,
                  std::vector<ArchivePart>& parts);

/// Results that no history lists, as those of format 5 and before, become a run of their own.
void restoreResults(const ArchiveReader& archive, const QJsonObject& manifest, const std::string& path,
                    Study& study, Notes& notes, const Work& work);

}  // namespace tailwise
