#include "core/study/study_paths.h"

#include "core/genotype/reader.h"
#include "core/table/files.h"

namespace tailwise {

namespace fs = std::filesystem;

std::string pathInStudy(const std::string& studyFile, const std::string& path) {
  const fs::path file = toPath(absolutePath(path));
  const fs::path realFolder = toPath(realPath(studyFile)).parent_path();
  const fs::path asWritten = file.lexically_relative(toPath(absolutePath(studyFile)).parent_path());
  if (realPath(fromPath(realFolder / asWritten)) == realPath(path)) return fromPath(asWritten);
  return fromPath(
      (toPath(realPath(fromPath(file.parent_path()))) / file.filename()).lexically_relative(realFolder));
}

std::string pathFromStudy(const std::string& studyFile, const std::string& stored) {
  const fs::path folder = toPath(absolutePath(studyFile)).parent_path();
  // Formats 1 and 2 took no heed of links.
  const std::string asWritten = fromPath((folder / toPath(stored)).lexically_normal());
  const std::string followed =
      absolutePath(fromPath(toPath(realPath(studyFile)).parent_path() / toPath(stored)));
  const auto exists = [](const std::string& path) { return fileExists(filesBehind(path).front()); };
  return realPath(asWritten) == realPath(followed) || (exists(asWritten) && !exists(followed)) ? asWritten
                                                                                               : followed;
}

}  // namespace tailwise
