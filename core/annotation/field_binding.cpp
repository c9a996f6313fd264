#include "core/annotation/field_binding.h"

#include <algorithm>
#include <cmath>

#include "core/table/cells.h"

namespace tailwise {
namespace {

size_t placeAmong(const Strings& names, std::string_view wanted) {
  auto found = std::ranges::find(names, wanted);
  if (found == names.end())
    found =
        std::ranges::find(names, lowerCase(wanted), [](const std::string& name) { return lowerCase(name); });
  return found == names.end() ? kNoIndex : static_cast<size_t>(found - names.begin());
}

}  // namespace

bool isUsualFrequencyField(std::string_view name) {
  std::string key = lettersAndDigits(name);
  if (isAmong(key, "popaf populationaf")) return true;
  if (!key.starts_with("gnomad") && !key.starts_with("exac")) return false;
  key.erase(0, key[0] == 'g' ? 6 : 4);
  std::erase_if(key, isDigit);
  for (const char* word : {"exomes", "exome", "genomes", "genome", "joint", "wes", "wgs"})
    replaceAll(key, word, "");
  return isAmong(key, "af all eaf gaf vaf");
}

std::vector<std::string_view> valuesIn(std::string_view cell) {
  std::vector<std::string_view> values;
  for (size_t start = 0; start < cell.size();) {
    const size_t end = std::min(cell.find_first_of("&,;|", start), cell.size());
    const std::string_view value = trim(cell.substr(start, end - start));
    if (!isMissing(value) && value != "-") values.push_back(value);
    start = end + 1;
  }
  return values;
}

std::optional<double> numberIn(std::string_view value) {
  const size_t open = value.find('(');
  return parseNumber(open != std::string::npos && value.ends_with(')')
                         ? value.substr(open + 1, value.size() - open - 2)
                         : value);
}

double greatestIn(std::string_view cell) {
  double greatest = kNoValue;
  for (const std::string_view value : valuesIn(cell))
    greatest = std::fmax(greatest, numberIn(value).value_or(kNoValue));
  return greatest;
}

FieldBinding::FieldBinding(Strings names, const std::string& prefix, const Strings& rivals,
                           Annotations& annotations)
    : names_(std::move(names)) {
  const auto placeOf = [&](const std::string& wanted) {
    const bool hasPrefix = !prefix.empty() && lowerCase(wanted).starts_with(lowerCase(prefix) + '/');
    const size_t place =
        hasPrefix ? placeAmong(names_, wanted.substr(prefix.size() + 1))
                  : (placeAmong(rivals, wanted) == kNoIndex ? placeAmong(names_, wanted) : kNoIndex);
    if (place != kNoIndex) annotations.knownFields.insert(wanted);
    return place;
  };
  const AnnotationQuery& query = annotations.query;
  annotations.knownFields.insert(names_.begin(), names_.end());
  for (const std::string& field : query.fields) ofFields_.push_back(placeOf(field));
  for (const std::string& field : query.frequencyFields) ofFrequencies_.push_back(placeOf(field));
  std::erase(ofFrequencies_, kNoIndex);
  if (query.seeksFrequency && query.frequencyFields.empty()) {
    for (size_t place = 0; place < names_.size(); ++place) {
      if (isUsualFrequencyField(names_[place])) ofFrequencies_.push_back(place);
    }
    // The highest frequency in any one population serves where there is no overall one.
    for (size_t place = 0; ofFrequencies_.empty() && place < names_.size(); ++place) {
      std::string key = lettersAndDigits(names_[place]);
      replaceAll(key, "gnomad", "");
      if (isAmong(key, "maxaf afpopmax popmaxaf afgrpmax grpmaxaf 1000g2015augall"))
        ofFrequencies_.push_back(place);
    }
  }
  for (const size_t place : ofFrequencies_) annotations.frequencySources.insert(names_[place]);
}

bool FieldBinding::isEmpty() const {
  return ofFrequencies_.empty() && std::ranges::count(ofFields_, kNoIndex) == std::ssize(ofFields_);
}

void FieldBinding::read(const std::function<std::string(size_t place)>& cellAt, const std::string& path,
                        Annotation& entry) const {
  for (const size_t place : ofFields_) entry.values.push_back(place == kNoIndex ? "" : asUtf8(cellAt(place)));
  for (const size_t place : ofFrequencies_) {
    const std::string cell = cellAt(place);
    const double frequency = greatestIn(cell);
    // vcfanno and slivar write −1 for a variant that is absent.
    if (frequency == -1) continue;
    if (frequency < 0 || frequency > 1 || (std::isnan(frequency) && !valuesIn(cell).empty())) {
      throw InputError(
          say("%1: the variant %2 has \"%3\" in %4, which is no frequency from 0 to 1. Choose another field, "
              "or none (--af-field).",
              path, entry.variant.text(), asUtf8(cell.substr(0, 40)), names_[place]));
    }
    entry.frequency = std::fmax(entry.frequency, frequency);
  }
}

Indices findAnnovarFields(const Strings& names) {
  for (size_t place = 0; place < names.size(); ++place) {
    if (!lowerCase(names[place]).starts_with("exonicfunc")) continue;
    const std::string model = names[place].substr(10);
    Indices places{placeAmong(names, "Func" + model), placeAmong(names, "Gene" + model), place};
    if (std::ranges::max(places) != kNoIndex) return places;
  }
  return {};
}

void addAnnovarEntry(const Annotation& entry, std::string function, std::string genes, std::string exonic,
                     Annotations& annotations) {
  for (std::string* cell : {&function, &genes, &exonic}) {
    replaceAll(*cell, "\\x3b", ";");
    replaceAll(*cell, "\\x2c", ",");
  }
  std::vector<std::string_view> functions;
  std::vector<std::string_view> names;
  splitAt(function, ';', functions);
  splitAt(genes, ';', names);
  // With "exonic;splicing", the genes of each follow in that order. A single gene is exonic near a boundary.
  if (functions.size() != names.size()) {
    functions.resize(std::min<size_t>(1, functions.size()));
    names = {genes};
  }
  for (size_t k = 0; k < functions.size(); ++k) {
    Annotation own = entry;
    own.gene = names[k];
    own.terms = functions[k] == "exonic" ? exonic : functions[k];
    annotations.add(std::move(own));
  }
}

}  // namespace tailwise
