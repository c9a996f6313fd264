#include "core/numerics/random.h"
#include "core/table/archive.h"
#include "core/table/cells.h"
#include "core/table/files.h"
#include "core/table/read_table.h"
#include "core/table/write_table.h"
#include "tests/support/matchers.h"
#include "tests/support/office_files.h"

namespace tailwise::test {
namespace {

using namespace std::string_literals;

std::string asUtf16(const QString& text, bool hasMark) {
  return (hasMark ? "\xFF\xFE" : "") +
         std::string(reinterpret_cast<const char*>(text.utf16()), 2 * text.size());
}

TEST(ReadTable, OrdinaryVariantsGiveTheSameCells) {
  const QString clean = "IID,y,by\n02003,1.5,Tromsø\n1e5,-2.25,Bodø\na_b_c,3,Ålesund\n";
  const Strings variants{
      clean.toStdString(),
      "\xEF\xBB\xBF" + clean.toStdString(),
      asUtf16(clean, true),
      asUtf16(clean, false),
      clean.toLatin1().toStdString(),
      "IID;y;by\r\n02003;1,5;Tromsø\r\n1e5;-2,25;Bodø\r\na_b_c;3;Ålesund",
      "IID\ty\tby\r02003\t1.5\tTromsø\r1e5\t-2.25\tBodø\ra_b_c\t3\tÅlesund\r",
      "#IID   y  by\n02003  1.5  Tromsø\n 1e5 -2.25 Bodø\na_b_c 3 Ålesund\n",
      "\"IID\",\"y\",\"by\"\n\"02003\",\"1,5\",\"Tromsø\"\n\"1e5\",\"-2,25\",Bodø\na_b_c,3,Ålesund\n",
      "Export of 3 May,,,\n,,,\niid,,Y,by\n 02003 ,, 1.5 ,Tromsø\n,,,\n"s +
          "1e5,,−2.25,Bodø\na_b_c,,3E0,Ålesund\n"};
  for (const std::string& bytes : variants) {
    SCOPED_TRACE(bytes);
    const Table table = parseTable(bytes, "cohort.csv").table;
    EXPECT_THAT(cellsOf(table, "IID"), testing::ElementsAre("02003", "1e5", "a_b_c"));
    EXPECT_THAT(readNumbers(table, table.column("y")), testing::ElementsAre(1.5, -2.25, 3));
    EXPECT_THAT(cellsOf(table, "by"), testing::ElementsAre("Tromsø", "Bodø", "Ålesund"));
  }
}

TEST(ReadTable, SaysWhatItSkipped) {
  EXPECT_THAT(parseTable("My cohort\nIID,y\na,1\n\nb,2\n", "c.csv").notes.text(),
              Mentions("c.csv", "kipped"));
}

TEST(ReadTable, KnowsTheSpellingsOfMissing) {
  const Table table = parseTable("IID,y\na,\nb,NA\nc,N/A\nd,NaN\ne,.\nf,#N/A\ng,2\n", "c.csv").table;
  const Vector values = readNumbers(table, table.column("y"));
  EXPECT_EQ(std::count_if(values.begin(), values.end(), [](double value) { return std::isnan(value); }), 6);
}

TEST(ReadTable, NamesWhatItCannotRead) {
  const auto errorFor = [](const std::string& text, const char* column = "y") {
    return errorOf([&] {
      const Table table = parseTable(text, "c.csv").table;
      readNumbers(table, table.column(column));
    });
  };
  EXPECT_THAT(errorFor("IID,y\na,1\nb,<0.5\nc,2\n"), Mentions("c.csv", "line 3", "<0.5"));
  EXPECT_THAT(errorFor("IID,y\na,1\nb,12 kg\nc,2\n"), Mentions("line 3", "12 kg"));
  EXPECT_THAT(errorFor("IID,y,x\na,1,2\nb,1,2\nc,1\n"), Mentions("line 4"));
  EXPECT_THAT(errorFor("IID,y\na,1\nb,\"2\nc,3\n"), Mentions("line 3"));
  EXPECT_THAT(errorFor("IID\ty\na\t1,234\nb\t2,345\n"), Mentions("1,234", "--decimal"));
  EXPECT_THAT(errorFor("IID,weight\na,1\n", "wieght"), Mentions("wieght", "weight"));
  EXPECT_THAT(errorFor(""), Mentions("c.csv"));
}

TEST(ReadTable, RefusesInputPastTheLimits) {
  const Scratch folder;
  EXPECT_THAT(errorOf([] { parseTable("IID,y\na," + std::string(5 << 20, '1') + '\n', "long.csv"); }),
              Mentions("long.csv"));
  std::string wide = "IID";
  for (int k = 0; k < 20001; ++k) wide += ",c" + std::to_string(k);
  EXPECT_THAT(errorOf([&] { parseTable(wide + '\n' + wide, "wide.csv"); }), Mentions("wide.csv", "20000"));
  folder.require("head -c 60000000 /dev/zero | gzip > bomb.csv.gz");
  EXPECT_THAT(errorOf([&] { readTable(folder.path("bomb.csv.gz")); }), Mentions("bomb.csv.gz"));
  writeArchive(folder.path("bomb.zip"), {{"part", QByteArray(60'000'000, '0').toStdString()}});
  EXPECT_THAT(errorOf([&] { ArchiveReader(folder.path("bomb.zip")).read("part"); }), Mentions("bomb.zip"));
}

TEST(ReadTable, ReadsTheChosenSheetOfAWorkbook) {
  const Scratch folder;
  const auto sheet = [](const std::string& rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  };
  writeArchive(
      folder.path("b.xlsx"),
      {{"xl/workbook.xml",
        "<workbook xmlns:r='r'><sheets><sheet name='Notes' r:id='a'/><sheet name='Data' "
        "r:id='b'/></sheets></workbook>"},
       {"xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='one.xml'/><Relationship Id='b' "
        "Target='/xl/two.xml'/></Relationships>"},
       {"xl/sharedStrings.xml", "<sst><si><t>IID</t></si><si><r><t>0</t></r><r><t>07</t></r></si></sst>"},
       {"xl/one.xml", sheet("")},
       {"xl/two.xml",
        sheet("<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='inlineStr'><is><t>y</t></is></c></row>"
              "<row r='3'><c r='B3' t='s'><v>1</v></c><c r='C3'><f>1+0.234</f><v>1.234</v></c></row>")}});
  TableFormat format;
  format.sheet = "Data";
  const ImportedTable imported = readTable(folder.path("b.xlsx"), format);
  EXPECT_THAT(imported.sheets, testing::ElementsAre("Notes", "Data"));
  EXPECT_THAT(imported.table.row(0), testing::ElementsAre("007", "1.234"));
  format.sheet = "Other";
  EXPECT_THAT(errorOf([&] { readTable(folder.path("b.xlsx"), format); }), Mentions("Other", "Data"));
}

/// Three people; sex has value labels, and for SPSS the second y is a declared missing value.
TEST(ReadTable, ReadsSpssStataAndSas) {
  const Scratch folder;
  for (const std::string& name : {"c.sav"s, "c.dta"s, "c.sas7bdat"s}) {
    SCOPED_TRACE(name);
    std::vector<TestVariable> variables{{.name = "IID", .cells = {"000", "001", "002"}, .isText = true},
                                        {"y", {"1.234", "", "1.234"}},
                                        {"sex", {"1", "2", "1"}}};
    if (name != "c.sas7bdat") variables[2].labels = {{1, "male"}, {2, "female"}};
    if (name == "c.sav") variables[1].missingCodes = {variables[1].cells[1] = "-9"};
    const std::string bytes = statisticsFile(name, variables);
    const Table table = readTable(folder.write(name, bytes)).table;
    EXPECT_THAT(cellsOf(table, "IID"), testing::ElementsAre("000", "001", "002"));
    EXPECT_THAT(readNumbers(table, table.column("y")), testing::ElementsAre(1.234, testing::IsNan(), 1.234));
    EXPECT_EQ(table.column("sex")[1], name == "c.sas7bdat" ? "2" : "female");
    const std::string cut = folder.write(name, bytes.substr(0, bytes.size() / 2));
    EXPECT_THAT(errorOf([&] { readTable(cut); }), Mentions(name));
  }
}

TEST(WriteTable, AnyCellsSurviveEveryFormat) {
  const Scratch folder;
  const Strings pieces{"a", "ø", "表", "\"", ",", ";", "'", "007", "<b>", "&", "x y", "=1+1", "@"};
  for (std::uint64_t seed = 0; seed < 15; ++seed) {
    RandomStream random(seed, 0);
    Table table({"IID", "text", "y"});
    for (size_t row = 0; row <= 2 + seed; ++row) {
      std::string text;
      for (size_t k = 0; k <= random.below(4); ++k) text += pieces[random.below(pieces.size())];
      table.addRow({"0" + std::to_string(row), text, formatNumber(random.normal())});
    }
    for (const char* name : {"t.tsv", "t.csv", "t.xlsx", "tåble.csv.gz", "t.tsv.gz"}) {
      writeTable(table, folder.path(name));
      EXPECT_EQ(toLines(readTable(folder.path(name)).table), toLines(table)) << name << " with seed " << seed;
    }
  }
}

TEST(WriteTable, FormulasStayText) {
  const Scratch folder;
  Table table({"IID", "y"});
  table.addRow({"=SUM(A1)", "-1.5"});
  writeTable(table, folder.path("t.xlsx"));
  EXPECT_THAT(ArchiveReader(folder.path("t.xlsx")).read("xl/worksheets/sheet1.xml"),
              testing::Not(Mentions("<f>")));
  EXPECT_THAT(writeTable(table, folder.path("t.csv")).text(), Mentions("=SUM(A1)", ".xlsx"));
}

TEST(OutputFile, LeavesTheEarlierFileUntilItIsCommitted) {
  const Scratch folder;
  const std::string path = folder.write("out", "earlier");
  OutputFile(path).write("half");
  EXPECT_EQ(folder.read("out"), "earlier");
  EXPECT_EQ(folder.require("ls -A"), "out\n");
}

TEST(JoinTables, KeepsPeopleOfEitherTableAndSaysSo) {
  Notes notes;
  const Table joined = joinTables(parseTable("IID,y\na,1\nb,2\n", "traits").table,
                                  parseTable("age,IID\n30,b\n40,c\n", "ages").table, "", notes);
  EXPECT_THAT(cellsOf(joined, "IID"), testing::ElementsAre("a", "b", "c"));
  EXPECT_THAT(readNumbers(joined, joined.column("age")), testing::ElementsAre(testing::IsNan(), 30, 40));
  EXPECT_THAT(notes.text(), Mentions("ages"));
}

}  // namespace
}  // namespace tailwise::test
