#include "core/table/column_type.h"

#include <map>

#include "core/base/text.h"

namespace tailwise {

ColumnType typeOfColumn(std::string_view heading) {
  static const std::map<std::string_view, ColumnType> kTypes = [] {
    using enum ColumnType;
    std::map<std::string_view, ColumnType> types;
    const auto declare = [&types](ColumnType type, std::string_view headings) {
      std::vector<std::string_view> words;
      splitWords(headings, words);
      for (const std::string_view word : words) types.emplace(word, type);
    };
    declare(Probability, "P P_1 P_2 P_WITHOUT BURDEN_P GENE_P");
    declare(Power, "POWER");
    declare(Share, "SIMULATED SIMULATED_SE INFORMATION TAIL_AREA AREA");
    declare(SmallShare, "VARIANCE_EXPLAINED");
    declare(Percent, "PERCENT_CHANGE");
    declare(StandardDeviations, "EFFECT_SD");
    declare(Lambda, "LAMBDA");
    declare(RoughCount, "RANDOM_EQUIVALENT");
    declare(Limit, "LOW HIGH RATIO_HIGH");
    declare(Position, "POS");
    declare(UserValue, "COLUMN OLD NEW PHENOTYPE CRITERION");
    declare(Words, "SETTING FIRST SECOND STATE TIME");
    declare(Remark, "NOTE");
    declare(Word, "RELATION CONSEQUENCE GENETIC_SEX RECORDED_SEX MODEL ALT_MODEL");
    declare(WordList, "FLAG");
    declare(Test, "TEST");
    declare(Design, "DESIGN");
    declare(Change, "CHANGE");
    declare(Finding, "SIGNIFICANT_IN");
    declare(Mask, "MASK");
    declare(Method, "METHOD SET_METHOD");
    declare(Strategy, "STRATEGY");
    declare(Tail, "TAIL");
    declare(Signs, "DIRECTION");
    declare(Name, "FID ID SET REF ALT NAME REPLACES LEVEL IID1 IID2 CLOSEST GENE LEAD CHARACTERISTIC");
    declare(Person, "IID");
    declare(Chromosome, "CHROM");
    declare(Group, "GROUP");
    declare(Stratum, "STRATUM");
    declare(ModelTerm, "TERM");
    return types;
  }();
  const auto found = kTypes.find(heading);
  return found == kTypes.end() ? ColumnType::Number : found->second;
}

}  // namespace tailwise
