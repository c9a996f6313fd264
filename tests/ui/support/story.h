#pragma once

#include <QDir>

#include "core/table/archive.h"
#include "tests/support/scratch.h"
#include "tests/ui/support/driver.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::test {

/// A user at the window, with a folder of their own. `look` saves a picture if TAILWISE_TEST_PICTURES names a
/// folder.
struct Story : Scratch, Driver {
  void look() {
    const QString folder = qEnvironmentVariable("TAILWISE_TEST_PICTURES");
    if (folder.isEmpty()) return;
    QTest::qWait(30);
    window.grab().save(
        QDir(folder).filePath(QStringLiteral("%1-%2.png").arg(QTest::currentTestFunction()).arg(++steps)));
  }
  void save(const char* button, const std::string& name) {
    answerWithPath(path(name));
    click(button);
  }
  void saveStudy() {
    if (window.session().path().isEmpty()) answerWithPath(path("mine.tailwise"));
    press(QKeySequence::Save);
  }
  void analyse() {
    goTo(ui::StepList::kAnalysis);
    click("run");
  }
  const Table& table(const char* name) { return find<ui::TablePanel>(name).table(); }
  QStringList figures(const char* name = "design-figures") { return find<ui::Figures>(name).values(); }
  Table part(const std::string& zip, const std::string& name) const {
    return fromLines(ArchiveReader(path(zip)).read(name), name);
  }

  int steps = 0;
};

}  // namespace tailwise::test
