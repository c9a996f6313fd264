#pragma once

#include "core/annotation/annotation.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// Whether a field has the usual name of a population's allele frequency, such as gnomADe_AF.
bool isUsualFrequencyField(std::string_view name);

/// The single values of a cell such as "0.1&0.3", without the missing ones.
std::vector<std::string_view> valuesIn(std::string_view cell);
/// Also of a value such as "deleterious(0.01)".
std::optional<double> numberIn(std::string_view value);
/// NaN if the cell has no number.
double greatestIn(std::string_view cell);

/// Where a query's fields stand among those of one source: a table, INFO, or the parts of a consequence
/// field.
class FieldBinding {
 public:
  /// A field may be asked for with the source's `prefix`, as in CSQ/AF. One that `rivals` have too belongs to
  /// them, unless it has that prefix.
  FieldBinding(Strings names, const std::string& prefix, const Strings& rivals, Annotations& annotations);

  bool isEmpty() const;
  /// Fills in the entry's frequency and values. `cellAt` takes a place among the names.
  void read(const std::function<std::string(size_t place)>& cellAt, const std::string& path,
            Annotation& entry) const;

 private:
  Strings names_;
  Indices ofFields_;
  Indices ofFrequencies_;
};

/// Adds ANNOVAR's three fields to an entry. Its splice sites are named in the first alone.
void addAnnovarEntry(const Annotation& entry, std::string function, std::string genes, std::string exonic,
                     Annotations& annotations);
/// The places of Func, Gene and ExonicFunc of the first gene model that has all three. Empty if none has.
Indices findAnnovarFields(const Strings& names);

}  // namespace tailwise
