#pragma once

#include <string>

namespace tailwise {

/// How a study names a file: relative to its own folder, and through links only where that leads back to the
/// file.
std::string pathInStudy(const std::string& studyFile, const std::string& path);
/// The absolute path of a file that a study names.
std::string pathFromStudy(const std::string& studyFile, const std::string& stored);

}  // namespace tailwise
