#include "core/genotype/written_call.h"

#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

/// The calls of one assay, parted by commas, in one spelling.
std::string settled(const std::string& cells) {
  std::vector<std::string_view> pieces;
  splitAt(cells, ',', pieces);
  std::vector<WrittenCall> calls;
  calls.reserve(pieces.size());
  for (const std::string_view cell : pieces) calls.push_back(WrittenCall::parse(cell));
  settleCalls(calls);
  Strings shown;
  for (const WrittenCall& call : calls) {
    const Strings byKind{"?", "NA", "control", std::to_string(call.copies),
                         call.alleles[0] + '/' + call.alleles[1]};
    shown.push_back(byKind.at(static_cast<size_t>(call.kind)));
  }
  return join(shown, " ");
}

TEST(WrittenCall, EverySpellingOfAllelesIsTheSame) {
  EXPECT_EQ(settled("C/T,T/C,CT,tc,C T,T:C,C|T,C / T,Heterozygous C/T,Both"),
            "C/T C/T C/T C/T C/T C/T C/T C/T C/T C/T");
  EXPECT_EQ(settled("C,Homozygous T/T,Homozygote T,TT"), "C/C T/T T/T T/T");
  EXPECT_EQ(settled("Homozygous Allele 1/Allele 1,Heterozygous 1/2,Allele 2,Heterozygote"),
            "1/1 1/2 2/2 1/2");
  EXPECT_EQ(settled("VIC,FAM/VIC,Both,FAM"), "VIC/VIC FAM/VIC FAM/VIC FAM/FAM");
  EXPECT_EQ(settled("C.DEL,DEL,ATT/C,e3/e4"), "C/DEL DEL/DEL ATT/C E3/E4");
  EXPECT_EQ(settled("0,1,2.0,-9,NA"), "0 1 2 NA NA");
}

TEST(WrittenCall, FailuresAndControlsAreNoGenotypes) {
  EXPECT_EQ(settled("CC,CT,Undetermined,NoCall,No Call,--,-/-,00,0 0,0/0,0,NN,N/N,./.,C/N,?,,N/A"),
            "C/C C/T NA NA NA NA NA NA NA NA NA NA NA NA NA NA NA NA");
  EXPECT_EQ(settled("NTC,Negative Control (NC),H2O"), "control control control");
  EXPECT_TRUE(namesControl("NTC_2") && namesControl("Blank 1") && namesControl("No Template Control"));
  EXPECT_FALSE(namesControl("Waterloo") || namesControl("NTC1B") || namesControl("17"));
}

TEST(WrittenCall, TheOtherCallsTellWhatZeroAndADashMean) {
  EXPECT_EQ(settled("0/0,0/1,1|1"), "0/0 0/1 1/1");
  EXPECT_EQ(settled("0 0,1 2,2 2"), "NA 1/2 2/2");
  EXPECT_EQ(settled("A/A,-/A,-/-"), "A/A -/A -/-");
  EXPECT_EQ(settled("A/G,-/A,-/-"), "A/G NA NA");
}

TEST(WrittenCall, AWordForAFailureIsNoAllele) {
  EXPECT_EQ(settled("C/T,UND/UND,NOAMP/NOAMP,C/UND,Undefined"), "C/T NA NA NA NA");
  EXPECT_EQ(settled("C/C,C/T,Fehler/Fehler,Ad,alleles"), "C/C C/T ? ? ?");
  EXPECT_EQ(settled("Val/Val,Val/Met,Met/Met"), "VAL/VAL MET/VAL MET/MET");

  EXPECT_EQ(settled("AG|0.85,--|0.00"), "A/G NA");
}

TEST(WrittenCall, AnythingElseIsUnreadable) {
  EXPECT_EQ(settled("3,0.5,1/2/2020,12/25,Plate 1,A1,M,yes,CTG,CT.,<b>CT</b>"), "? ? ? ? ? ? ? ? ? ? ?");
  EXPECT_EQ(settled("C/T,1"), "C/T ?");
}

}  // namespace
}  // namespace tailwise::test
