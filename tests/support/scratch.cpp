#include "tests/support/scratch.h"

#include <QFileInfo>
#include <QProcess>
#include <fstream>
#include <sstream>

#include "core/base/message.h"
#include "core/base/number.h"
#include "core/table/write_table.h"

namespace tailwise::test {

Table Outcome::table() const {
  if (status != 0) throw std::runtime_error(err);
  return fromLines(out, "standard output");
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

std::string Scratch::read(const std::string& name) const {
  std::ostringstream bytes;
  bytes << std::ifstream(path(name), std::ios::binary).rdbuf();
  return bytes.str();
}

Outcome Scratch::shell(const std::string& line) const {
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  environment.insert("PATH", QFileInfo(TAILWISE_PROGRAM).path() + ':' + environment.value("PATH"));
  QProcess process;
  process.setProcessEnvironment(environment);
  process.setWorkingDirectory(folder_.path());
  process.start("bash", {"-o", "pipefail", "-c", QString::fromStdString(line)});
  process.closeWriteChannel();
  const bool hasEnded = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
  return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
          process.readAllStandardError().toStdString()};
}

std::string Scratch::require(const std::string& line) const {
  const Outcome outcome = shell(line);
  if (outcome.status != 0) throw std::runtime_error(line + '\n' + outcome.err + outcome.out.substr(0, 2000));
  return outcome.out;
}

std::string sourcePath(const std::string& name) { return TAILWISE_SOURCE_DIR "/" + name; }

double numberAt(const Table& table, const std::string& column, size_t row) {
  return parseNumber(table.column(column)[row]).value_or(kNoValue);
}

Strings cellsOf(const Table& table, const std::string& column) {
  Strings cells;
  for (size_t row = 0; row < table.rowCount(); ++row) cells.emplace_back(table.column(column)[row]);
  return cells;
}

std::string errorOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return {};
}

}  // namespace tailwise::test
