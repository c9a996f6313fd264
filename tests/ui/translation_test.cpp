#include <QLineEdit>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "tests/support/scratch.h"
#include "tests/ui/suites.h"
#include "tests/ui/support/driver.h"
#include "ui/display/format.h"
#include "ui/window/appearance.h"

namespace tailwise::test {
namespace {

QStringList placeholdersOf(const QString& text) {
  static const QRegularExpression kPlaceholder(QStringLiteral("%[1-9]|--[a-z][a-z0-9-]*[a-z0-9]"));
  QStringList found;
  for (auto matches = kPlaceholder.globalMatch(text); matches.hasNext();) found << matches.next().captured();
  found.sort();
  found.removeDuplicates();
  return found;
}

}  // namespace

// Brings a copy of the catalogues up to date with the source, so that a new string shows as unfinished.
void TranslationTest::everyStringIsTranslated() {
  const Scratch folder;
  folder.require("cp '" + sourcePath("translations") + "'/*.ts . && '" + sourcePath("translations/update") +
                 "' \"$PWD\"");
  for (const char* name : {"tailwise_nb.ts", "tailwise_zh_CN.ts"}) {
    QXmlStreamReader reader(QByteArray::fromStdString(folder.read(name)));
    QString source;
    QStringList faults;
    int messages = 0;
    while (!reader.atEnd()) {
      if (reader.readNext() != QXmlStreamReader::StartElement) continue;
      if (reader.name() == u"source") source = reader.readElementText();
      if (reader.name() != u"translation") continue;
      ++messages;
      const bool isUnfinished = reader.attributes().hasAttribute("type");
      const QString text = reader.readElementText();
      if (isUnfinished || text.isEmpty() || placeholdersOf(text) != placeholdersOf(source)) faults << source;
    }
    QVERIFY(messages > 500);
    QVERIFY2(faults.empty(), qPrintable(name + QString(":\n") + faults.join('\n')));
  }
}

void TranslationTest::theScreenFollowsTheLocaleAndFilesDoNot() {
  const Scratch folder;
  ui::applyLanguage("nb");
  Driver user;
  user.openExample(folder.path());
  QCOMPARE(user.find<QLineEdit>("beta").text(), "0,12");
  user.type("beta", "0,25");
  QCOMPARE(user.study().effect.beta.value(), 0.25);
  user.type("n", "9999");
  QVERIFY(user.text().contains(QStringLiteral("1\u00A0494")));
  QVERIFY(!user.text().contains("people"));
  user.type("n", "200");
  user.goTo(ui::StepList::kAnalysis);
  user.click("run");
  user.goTo(ui::StepList::kExport);
  user.answerWithPath(folder.path("list.tsv"));
  user.click("save-list");
  QCOMPARE(folder.read("list.tsv"),
           folder.require("tailwise select --study example.tailwise --n 200 --out -"));
  QCOMPARE(user.study().results->text() + '\n',
           folder.require("tailwise scan --study example.tailwise --n 200 --out -"));
}

}  // namespace tailwise::test
