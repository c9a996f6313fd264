#include "core/genotype/reader.h"

#include "core/base/message.h"
#include "core/table/files.h"

namespace tailwise {

std::unique_ptr<GenotypeReader> GenotypeReader::open(const std::string& path, bool readsDosages) {
  if (hasExtension(path, ".bed.gz") || hasExtension(path, ".pgen") || hasExtension(path, ".bgen") ||
      hasExtension(path, ".ped")) {
    throw InputError(say(
        "%1 is not in a format that can be read. Unpack it, or convert it with plink2 --make-bed.", path));
  }
  const Strings files = filesBehind(path);
  if (files.size() == 1) return openVcf(path, readsDosages);
  if (readsDosages) throw noDosages(path);
  return openBed(files.front());
}

InputError noDosages(const std::string& path) {
  return InputError{say("%1 has no dosages. Leave out --dosage, or use a VCF with a DS field.", path)};
}

Strings filesBehind(const std::string& path) {
  const bool isMember =
      hasExtension(path, ".bed") || hasExtension(path, ".bim") || hasExtension(path, ".fam");
  if (!isMember && (fileExists(path) || !fileExists(path + ".bed"))) return {path};
  const std::string stem = isMember ? path.substr(0, path.size() - 4) : path;
  if (path.ends_with(".BED")) return {path, stem + ".BIM", stem + ".FAM"};
  return {stem + ".bed", stem + ".bim", stem + ".fam"};
}

}  // namespace tailwise
