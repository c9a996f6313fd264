#pragma once

#include <memory>

#include "core/genotype/names.h"

struct BGZF;
struct bcf1_t;
struct bcf_hdr_t;
struct htsFile;

namespace tailwise {

/// An open VCF or BCF with its header and current record.
///
/// htslib is handed an open descriptor whose format is known, never a name: `hts_open` would follow a URL, an
/// htsget ticket in the content, or "##idx##" in the name. Lines of text are checked before htslib parses
/// them, and it is told of no FORMAT field but GT, so the others arrive as text, whatever the locale or the
/// header.
class VcfFile {
 public:
  explicit VcfFile(std::string path);
  ~VcfFile();

  void decompressOn(size_t threads);
  /// A run of records in a bgzipped file, by BGZF's virtual offsets. It also ends after a position.
  struct Span {
    std::uint64_t begin = 0;
    std::uint64_t end = UINT64_MAX;
    std::int64_t lastPosition = INT64_MAX;
  };
  /// From now on, only these are read. `count` and the numbers of lines then say nothing of the file.
  /// With `namesFaults`, a faulty record is sought again from the start, so that its error has the right
  /// number.
  void restrictTo(std::vector<Span> spans, bool namesFaults = true);
  /// The virtual offset of the current record.
  std::uint64_t offset() const { return offset_; }
  /// False at the end.
  bool next(bool withGenotypes);
  /// The current record's.
  std::string chromosome() const;
  std::int64_t position() const;
  /// The name of the header's contig of this number; empty if it has none.
  std::string contigName(size_t number) const;
  /// Completes a record that was read without its genotypes.
  void readGenotypes();
  /// Until then, the text of FORMAT and the samples, which a null character follows. Empty for a BCF.
  std::string_view cells() const { return cells_; }
  double progress() const;

  const bcf_hdr_t* header() const { return header_.get(); }
  bcf1_t* record() const { return record_.get(); }
  /// The number of records so far.
  size_t count() const { return count_; }
  Strings samples() const;
  /// Whether the header has a line for this FORMAT field.
  bool declares(const std::string& field) const;
  std::vector<Contig> contigs() const;
  /// The header's ##INFO lines.
  Strings infoLines() const;
  /// A text field of the current record's INFO, until its genotypes are read; empty if it has none.
  std::string_view info(const std::string& key) const;
  /// A field of any type as text, as from `infoValues`.
  std::string infoText(const std::string& key) const;
  /// Whether the current record is a last line without a line break.
  bool isOpenEnded() const { return isOpenEnded_; }

 private:
  void readTextHeader();
  bool nextLine();
  void readBlock();
  bool nextSite();
  void seek(std::uint64_t offset);
  void failInOrder() const;
  bool parse(std::string& text);
  bool parseSite();
  bool parseLine();
  std::string_view infoColumn() const;
  void requireSound(bool isRead) const;
  [[noreturn]] void fail() const;
  BGZF* stream() const;

  std::string path_;
  std::unique_ptr<htsFile, int (*)(htsFile*)> binary_;
  std::unique_ptr<BGZF, int (*)(BGZF*)> text_;
  std::unique_ptr<bcf_hdr_t, void (*)(bcf_hdr_t*)> header_;
  std::unique_ptr<bcf1_t, void (*)(bcf1_t*)> record_;
  Strings textFields_;
  Strings infoLines_;
  std::string buffer_;
  std::string_view unread_;
  std::string line_;
  size_t lines_ = 0;
  size_t count_ = 0;
  size_t bytes_ = 0;
  bool isOpenEnded_ = false;
  std::string site_;
  std::string_view cells_;
  bool hasGenotypes_ = false;
  std::uint64_t offset_ = 0;
  std::uint64_t unreadAt_ = 0;
  std::optional<std::vector<Span>> spans_;
  size_t span_ = 0;
  bool isInSpan_ = false;
  bool namesFaults_ = true;
};

/// The value of a key in the text of an INFO column; empty if it has none.
std::string_view infoValue(std::string_view column, std::string_view key);

/// The same, but a flag is "1", and the values of a key that ANNOVAR repeats for each allele are joined by
/// commas.
std::string infoValues(std::string_view column, std::string_view key);

/// One of a BCF's numbers, which have htslib's `type`. NaN if it is missing.
double typedNumber(const std::uint8_t* values, int type, size_t index);

}  // namespace tailwise
