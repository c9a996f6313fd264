#pragma once

#include <map>

#include "core/base/text.h"

namespace tailwise {

/// A folder into which a command writes files of its own naming. A hidden file records them, so that a second
/// run replaces only what the first one wrote and nobody has changed.
class OwnFolder {
 public:
  /// `isUnrecorded` says that the folder is recognisably one of ours, though it may lack the record.
  OwnFolder(std::string folder, bool isUnrecorded);

  std::string pathOf(const std::string& name) const;
  /// Whether Tailwise has written here before.
  bool isKnown() const { return isUnrecorded_ || !digests_.empty(); }
  bool mayWrite(const std::string& name) const;
  /// Throws unless all of these may be written.
  void require(const Strings& names) const;
  /// Before writing: until `record`, as after a run that was stopped, these files are ours whatever they
  /// hold.
  void claim(const Strings& names);
  void record(const Strings& names);

 private:
  void save() const;

  std::string folder_;
  std::map<std::string, std::string> digests_;
  bool isUnrecorded_ = false;
};

}  // namespace tailwise
