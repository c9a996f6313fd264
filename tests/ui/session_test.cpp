#include <QMessageBox>

#include "core/table/files.h"
#include "tests/support/scratch.h"
#include "tests/ui/suites.h"
#include "tests/ui/support/driver.h"
#include "ui/display/format.h"

namespace tailwise::test {

using ui::qt;
using ui::StepList;

void SessionTest::undoRestoresTheVeryList() {
  const Scratch folder;
  Driver user;
  user.openExample(folder.path());
  const std::shared_ptr<const Selection> first = user.study().selection;
  user.type("n", "100");
  user.find<QWidget>("steps").setFocus();
  user.press(QKeySequence::Undo);
  QCOMPARE(user.study().selection, first);
  QVERIFY(!user.window.isWindowModified());
  user.press(QKeySequence(Qt::CTRL | Qt::Key_Y));
  QCOMPARE(user.study().selection->picks.size(), 100);

  user.window.session().edit([](Study& study) { study.isLocked = true; });
  user.type("n", "50");
  QCOMPARE(user.study().selection->picks.size(), 100);
  user.click("unlock");
  user.type("n", "50");
  QCOMPARE(user.study().selection->picks.size(), 50);
}

void SessionTest::unsavedWorkIsAskedAbout() {
  const Scratch folder;
  Driver user;
  user.openExample(folder.path());
  user.type("n", "100");
  user.answerWithButton(QMessageBox::Cancel);
  QVERIFY(!user.window.close());
  user.answerWithButton(QMessageBox::Save);
  user.window.close();
  user.waitFor([&] { return !user.window.isVisible(); });
  QCOMPARE(folder.shell("tailwise select --study example.tailwise --out -").table().rowCount(), 100);
  QCOMPARE(ui::StudyFiles::recent()[0], qt(folder.path("example.tailwise")));
}

void SessionTest::workIsRecoveredAfterACrash() {
  const Scratch folder;
  std::string path;
  std::string copy;
  {
    Driver user;
    user.openExample(folder.path());
    user.type("n", "124");
    path = user.window.files().recovery().path().toStdString();
    user.waitFor([&] { return fileExists(path); });
    copy = readBytes(path);
    QVERIFY(user.window.files().recovery().abandonedCopy().isEmpty());
  }
  QVERIFY(!fileExists(path));
  writeFile(path, copy);  // A crash would have left it there.
  Driver user;
  user.click("recover");
  QCOMPARE(user.study().selection->picks.size(), 124);
  QCOMPARE(user.study().genotypes.files[0], folder.path("genotypes.bed"));
  QVERIFY(user.window.isWindowModified());
}

void SessionTest::aDamagedStudyLeavesTheOpenOne() {
  const Scratch folder;
  Driver user;
  user.openExample(folder.path());
  user.window.openPaths({qt(folder.write("cut.tailwise", folder.read("example.tailwise").substr(0, 900)))});
  user.settle();
  QVERIFY(user.text().contains("cut.tailwise is damaged"));
  QCOMPARE(user.study().selection->picks.size(), 300);
}

void SessionTest::movedGenotypesAreAskedFor() {
  const Scratch folder;
  Driver user;
  user.openExample(folder.path());
  folder.require("mkdir elsewhere && mv genotypes.* elsewhere");
  user.goTo(StepList::kAnalysis);
  QVERIFY(user.text().contains("choose them again"));
  user.answerWithPath(folder.path("elsewhere/genotypes.bed"));
  user.click("choose-genotypes");
  user.click("run");
  QCOMPARE(user.study().results->size(), 2000);
}

}  // namespace tailwise::test
