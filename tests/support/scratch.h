#pragma once

#include <QTemporaryDir>
#include <functional>

#include "core/base/text.h"
#include "core/numerics/matrix.h"
#include "core/table/table.h"

namespace tailwise::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;

  /// Standard output as a table. Throws, with the program's message, if it failed.
  Table table() const;
};

/// A temporary folder to put files in and to run programs in.
class Scratch {
 public:
  std::string path(const std::string& name = {}) const { return folder_.path().toStdString() + '/' + name; }
  /// Returns the path.
  std::string write(const std::string& name, std::string_view bytes) const;
  std::string read(const std::string& name) const;

  /// Runs a line of bash here, in which `tailwise` is the program that was built.
  Outcome shell(const std::string& line) const;
  /// The same, but a failure throws.
  std::string require(const std::string& line) const;

 private:
  QTemporaryDir folder_;
};

/// A path within the source tree.
std::string sourcePath(const std::string& name);

/// NaN for NA.
double numberAt(const Table& table, const std::string& column, size_t row);
Strings cellsOf(const Table& table, const std::string& column);

/// The message of the InputError that the action throws; empty if it throws none.
std::string errorOf(const std::function<void()>& action);

}  // namespace tailwise::test
