#include "core/genotype/vcf_file.h"

#include <htslib/bgzf.h>
#include <htslib/hfile.h>
#include <htslib/hts_endian.h>
#include <htslib/vcf.h>

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "core/base/platform.h"
#include "core/table/errors.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

/// CHROM to FORMAT.
constexpr size_t kFixedColumns = 9;
/// A record of a million samples, at 250 bytes each.
constexpr size_t kLongestRecord = size_t{256} << 20;

InputError notGenotypes(const std::string& path) {
  return InputError{
      say("%1 is not a VCF or BCF file, or its header is damaged. Check it with bcftools view. Other "
          "genotypes need their usual ending: .bed, .pgen, .bgen, .ped, .raw, .csv, .tsv, .txt or .xlsx.",
          path)};
}

size_t countOf(std::string_view text, char wanted) {
  return static_cast<size_t>(std::count(text.begin(), text.end(), wanted));
}

/// A BCF's header follows five bytes of magic and its length. A record opens with the lengths of two parts.
constexpr int kHeaderLength = 5;
constexpr int kSiteLength = 0;
constexpr int kSamplesLength = 4;

/// Whether the length that stands this many bytes ahead is past belief: htslib would allocate it unread. One
/// that reaches into the next block is not seen.
bool isTooLong(BGZF* stream, int ahead) {
  if (bgzf_peek(stream) < 0 || stream->block_offset + ahead + 4 > stream->block_length) return false;
  const auto* bytes = static_cast<const std::uint8_t*>(stream->uncompressed_block);
  return le_to_u32(bytes + stream->block_offset + ahead) > kLongestRecord;
}

/// Whether the last sample's cell stops early: after a separator, or with fewer alleles or fields than any
/// other.
bool isLastCellCut(std::string_view line) {
  std::vector<std::string_view> cells;
  splitAt(line, '\t', cells);
  if (cells.size() <= kFixedColumns) return false;
  const std::string_view last = cells.back();
  if (last.empty() || std::string_view("/|:,").find(last.back()) != std::string::npos) return true;
  const auto partsOf = [](std::string_view cell) {
    return countOf(cell, '/') + countOf(cell, '|') + countOf(cell, ':');
  };
  size_t fewest = kNoIndex;
  for (size_t k = kFixedColumns; k + 1 < cells.size(); ++k) {
    if (!cells[k].starts_with('.')) fewest = std::min(fewest, partsOf(cells[k]));
  }
  return !last.starts_with('.') && fewest != kNoIndex && partsOf(last) < fewest;
}

/// VCF 4.4 may give the phase of a call's first allele too, as in "|0|1".
bool hasLeadingPhase(std::string_view line) {
  unsigned char found = 0;  // Without branches, so that it is vectorised.
  for (size_t k = 1; k < line.size(); ++k) {
    const unsigned char isMark = line[k] == '|' || line[k] == '/' ? 1 : 0;
    const unsigned char opensCell = line[k - 1] == '\t' ? 1 : 0;
    found |= static_cast<unsigned char>(isMark & opensCell);
  }
  return found != 0;
}

void dropLeadingPhases(std::string& line) {
  char before = 0;
  size_t kept = 0;
  for (const char each : line) {
    if (before != '\t' || (each != '|' && each != '/')) line[kept++] = each;
    before = each;
  }
  line.resize(kept);
}

}  // namespace

VcfFile::VcfFile(std::string path)
    : path_(std::move(path)),
      binary_(nullptr, hts_close),
      text_(nullptr, bgzf_close),
      header_(nullptr, bcf_hdr_destroy),
      record_(bcf_init(), bcf_destroy),
      bytes_(fileSize(path_)) {
  requireReadable(path_);
  hts_set_log_level(HTS_LOG_OFF);
  const int descriptor = platform::openForReading(path_);
  std::unique_ptr<hFILE, void (*)(hFILE*)> file(descriptor < 0 ? nullptr : hdopen(descriptor, "r"),
                                                hclose_abruptly);
  htsFormat format{};
  if (!file || hts_detect_format(file.get(), &format) != 0) throw errors::unreadable(path_);
  if (format.compression != no_compression && format.compression != gzip && format.compression != bgzf)
    throw InputError(say(
        "%1 is not in a format that can be read. Unpack it, or convert it with plink2 --make-bed.", path_));
  if (format.format == bcf) {
    binary_.reset(hts_hopen(file.get(), "-", "r"));
  } else {
    text_.reset(bgzf_hopen(file.get(), "r"));
  }
  if (!binary_ && !text_) throw notGenotypes(path_);
  std::ignore = file.release();
  if (format.compression == bgzf && bgzf_check_EOF(stream()) == 0) throw errors::cutShort(path_);
  if (binary_) {
    if (!isTooLong(stream(), kHeaderLength)) header_.reset(bcf_hdr_read(binary_.get()));
  } else {
    readTextHeader();
  }
  if (!header_) throw notGenotypes(path_);
}

VcfFile::~VcfFile() = default;

BGZF* VcfFile::stream() const { return binary_ ? binary_->fp.bgzf : text_.get(); }

void VcfFile::decompressOn(size_t threads) {
  if (bgzf_compression(stream()) == bgzf) bgzf_mt(stream(), static_cast<int>(threads), 256);
}

void VcfFile::readTextHeader() {
  std::string text = "##fileformat=VCFv4.2\n##FORMAT=<ID=GT,Number=1,Type=String,Description=\"\">\n";
  constexpr std::string_view kField = "##FORMAT=<ID=";
  // Debian's snpEff prints its own arguments ahead of the VCF.
  if (nextLine() && !line_.starts_with('#') && !(nextLine() && line_.starts_with("##fileformat=VCF"))) return;
  for (; line_.starts_with("##"); nextLine()) {
    if (line_.starts_with(kField))
      textFields_.push_back(line_.substr(kField.size(), line_.find_first_of(",>") - kField.size()));
    if (line_.starts_with("##INFO=")) infoLines_.push_back(line_);
    if (line_.starts_with("##contig=<") && line_.ends_with('>')) text.append(line_) += '\n';
  }
  if (!line_.starts_with("#CHROM")) return;
  std::vector<std::string_view> names;
  splitAt(line_, '\t', names);
  if (names.size() == 1)
    throw InputError(say("%1, line %2: the columns of a VCF must be parted by tabs. Export the file again.",
                         path_, lines_));
  std::set<std::string_view> seen;
  for (size_t k = kFixedColumns; k < names.size(); ++k) {
    if (!seen.insert(names[k]).second)
      throw InputError(
          say("%1 has two samples named \"%2\". Remove or rename one of them.", path_, asUtf8(names[k])));
  }
  text.append(line_) += '\n';
  header_.reset(bcf_hdr_init("r"));
  if (bcf_hdr_parse(header_.get(), text.data()) != 0) header_.reset();
}

Strings VcfFile::samples() const {
  Strings names;
  for (int k = 0; k < bcf_hdr_nsamples(header_); ++k) names.push_back(asUtf8(header_->samples[k]));
  return names;
}

bool VcfFile::declares(const std::string& field) const {
  if (text_) return std::ranges::find(textFields_, field) != textFields_.end();
  const int tag = bcf_hdr_id2int(header_.get(), BCF_DT_ID, field.c_str());
  return bcf_hdr_idinfo_exists(header_, BCF_HL_FMT, tag);
}

std::vector<Contig> VcfFile::contigs() const {
  std::vector<Contig> contigs;
  for (int k = 0; k < header_->n[BCF_DT_CTG]; ++k) {
    const bcf_idpair_t& entry = header_->id[BCF_DT_CTG][k];
    if (entry.key != nullptr && entry.val != nullptr)
      contigs.push_back({asUtf8(entry.key), static_cast<std::int64_t>(entry.val->info[0])});
  }
  return contigs;
}

Strings VcfFile::infoLines() const {
  if (text_) return infoLines_;
  Strings lines;
  for (bcf_hrec_t* record : std::span(header_->hrec, static_cast<size_t>(header_->nhrec))) {
    if (record->type != BCF_HL_INFO) continue;
    const int id = bcf_hrec_find_key(record, "ID");
    const int number = bcf_hrec_find_key(record, "Number");
    const int description = bcf_hrec_find_key(record, "Description");
    if (id >= 0)
      lines.push_back(
          join({"##INFO=<ID=", record->vals[id], ",Number=", number >= 0 ? record->vals[number] : ".",
                ",Description=", description >= 0 ? record->vals[description] : "", ">"},
               ""));
  }
  return lines;
}

std::string_view VcfFile::infoColumn() const {
  std::vector<std::string_view> columns;
  splitAt(std::string_view(line_).substr(0, line_.size() - cells_.size()), '\t', columns);
  return columns.size() >= kFixedColumns - 1 ? columns[kFixedColumns - 2] : "";
}

std::string VcfFile::infoText(const std::string& key) const {
  if (text_) return infoValues(infoColumn(), key);
  const bcf_info_t* field = bcf_get_info(header_.get(), record_.get(), key.c_str());
  if (field == nullptr || field->type == BCF_BT_CHAR) return std::string(info(key));
  if (field->len <= 0) return "1";
  Strings values;
  for (size_t k = 0; k < static_cast<size_t>(field->len); ++k)
    values.push_back(formatNumber(typedNumber(field->vptr, field->type, k), 7));
  return join(values, ",");
}

std::string_view VcfFile::info(const std::string& key) const {
  if (text_) return infoValue(infoColumn(), key);
  const bcf_info_t* field = bcf_get_info(header_.get(), record_.get(), key.c_str());
  if (field == nullptr || field->type != BCF_BT_CHAR || field->len <= 0) return {};
  const std::string_view value(reinterpret_cast<const char*>(field->vptr), static_cast<size_t>(field->len));
  return value.substr(0, value.find('\0'));
}

std::string_view infoValue(std::string_view column, std::string_view key) {
  for (size_t start = 0; start < column.size();) {
    const std::string_view entry = column.substr(start, column.find(';', start) - start);
    if (entry.starts_with(key) && entry.substr(key.size()).starts_with('='))
      return entry.substr(key.size() + 1);
    start += entry.size() + 1;
  }
  return {};
}

std::string infoValues(std::string_view column, std::string_view key) {
  std::string values;
  for (size_t start = 0; start < column.size();) {
    const std::string_view entry = column.substr(start, column.find(';', start) - start);
    if (entry == key) return "1";
    if (entry.starts_with(key) && entry[key.size()] == '=')
      values.append(values.empty() ? "" : ",").append(entry.substr(key.size() + 1));
    start += entry.size() + 1;
  }
  return values;
}

double typedNumber(const std::uint8_t* values, int type, size_t index) {
  // The marks of a missing value and of a vector's end are the lowest integers, and NaN among floats.
  const auto unlessMarked = [](auto whole, auto end) {
    return whole <= end ? kNoValue : static_cast<double>(whole);
  };
  switch (type) {
    case BCF_BT_INT8:
      return unlessMarked(le_to_i8(values + index), bcf_int8_vector_end);
    case BCF_BT_INT16:
      return unlessMarked(le_to_i16(values + 2 * index), bcf_int16_vector_end);
    case BCF_BT_INT32:
      return unlessMarked(le_to_i32(values + 4 * index), bcf_int32_vector_end);
    case BCF_BT_FLOAT:
      return le_to_float(values + 4 * index);
    default:
      return kNoValue;
  }
}

// One block at a time, so that each line's offset is known.
void VcfFile::readBlock() {
  BGZF* file = text_.get();
  buffer_.resize(BGZF_MAX_BLOCK_SIZE + 1);
  unreadAt_ = static_cast<std::uint64_t>(bgzf_tell(file));
  ssize_t size = bgzf_read(file, buffer_.data(), 1);
  if (const int rest = file->block_length - file->block_offset; size == 1 && rest > 0) {
    unreadAt_ = static_cast<std::uint64_t>(bgzf_tell(file)) - 1;
    size = bgzf_read(file, buffer_.data() + 1, static_cast<size_t>(rest)) == rest ? rest + 1 : -1;
  }
  if (size < 0) throw errors::cutShort(path_);
  unread_ = {buffer_.data(), static_cast<size_t>(size)};
  if (lines_ == 0 && line_.empty() && unread_.starts_with("\xEF\xBB\xBF")) unread_.remove_prefix(3);
}

/// The next line that is not blank, without the white space at its end.
bool VcfFile::nextLine() {
  line_.clear();
  while (true) {
    if (unread_.empty()) readBlock();
    if (line_.empty()) offset_ = unreadAt_ + static_cast<std::uint64_t>(unread_.data() - buffer_.data());
    isOpenEnded_ = unread_.empty();
    const size_t end = unread_.find('\n');
    line_ += unread_.substr(0, end);
    unread_.remove_prefix(end == std::string::npos ? unread_.size() : end + 1);
    if (line_.size() > kLongestRecord) throw notGenotypes(path_);
    if (end == std::string::npos && !isOpenEnded_) continue;
    ++lines_;
    line_.resize(line_.find_last_not_of(" \t\r") + 1);
    if (!line_.empty() || isOpenEnded_) return !line_.empty();
  }
}

bool VcfFile::parse(std::string& text) {
  // htslib may read a few bytes past the end.
  const size_t length = text.size();
  text.append(8, '\0');
  kstring_t line{length, text.size(), text.data()};
  return vcf_parse(&line, header_.get(), record_.get()) == 0;
}

// htslib writes into what it parses, so it gets a copy of the columns before FORMAT.
bool VcfFile::parseSite() {
  size_t end = 0;
  for (size_t column = 1; column < kFixedColumns && end < line_.size(); ++column)
    end = std::min(line_.find('\t', end + 1), line_.size());
  site_.assign(line_, 0, end);
  cells_ = std::string_view(line_).substr(std::min(end + 1, line_.size()));
  record_->max_unpack = BCF_UN_FLT;
  return parse(site_);
}

bool VcfFile::parseLine() {
  const auto samples = static_cast<size_t>(bcf_hdr_nsamples(header_));
  const size_t columns = countOf(line_, '\t') + 1;
  if (columns > kFixedColumns + samples) {
    failInOrder();
    throw InputError(
        say("%1, line %2: the record has %3 sample columns, but the header names %4 samples. Export the file "
            "again.",
            path_, lines_, columns - kFixedColumns, samples));
  }
  if (columns < kFixedColumns + samples || (isOpenEnded_ && isLastCellCut(line_))) return false;
  if (hasLeadingPhase(line_)) dropLeadingPhases(line_);
  cells_ = {};
  record_->max_unpack = 0;
  return parse(line_);
}

void VcfFile::restrictTo(std::vector<Span> spans, bool namesFaults) {
  namesFaults_ = namesFaults;
  spans_ = std::move(spans);
  span_ = 0;
  isInSpan_ = false;
}

void VcfFile::seek(std::uint64_t offset) {
  unread_ = {};
  if (bgzf_seek(stream(), static_cast<std::int64_t>(offset), SEEK_SET) != 0) throw errors::cutShort(path_);
  // htslib would peek past a block's end, where an index of another file may point.
  if (bgzf_read_block(stream()) != 0 || stream()->block_offset > stream()->block_length)
    throw errors::cutShort(path_);
}

bool VcfFile::next(bool withGenotypes) {
  if (!spans_ && !nextSite()) return false;
  for (; spans_; ++span_, isInSpan_ = false) {
    if (span_ == spans_->size()) return false;
    const Span& span = (*spans_)[span_];
    if (!std::exchange(isInSpan_, true)) seek(span.begin);
    if (nextSite() && offset_ < span.end && position() <= span.lastPosition) break;
  }
  if (withGenotypes) readGenotypes();
  return true;
}

std::string VcfFile::chromosome() const { return asUtf8(bcf_seqname(header_.get(), record_.get())); }

std::int64_t VcfFile::position() const { return record_->pos + 1; }

std::string VcfFile::contigName(size_t number) const {
  const char* name =
      number < static_cast<size_t>(header_->n[BCF_DT_CTG]) ? header_->id[BCF_DT_CTG][number].key : nullptr;
  return name == nullptr ? "" : asUtf8(name);
}

bool VcfFile::nextSite() {
  bool isRead = false;
  if (binary_) {
    const int first = bgzf_peek(stream());
    if (first == -1 && stream()->errcode == 0) return false;
    offset_ = static_cast<std::uint64_t>(bgzf_tell(stream()));
    isRead = first >= 0 && !isTooLong(stream(), kSiteLength) && !isTooLong(stream(), kSamplesLength) &&
             bcf_read(binary_.get(), header_.get(), record_.get()) >= 0;
  } else {
    if (!nextLine()) return false;
    isRead = parseSite();
  }
  ++count_;
  hasGenotypes_ = false;
  requireSound(isRead);
  return true;
}

void VcfFile::readGenotypes() {
  if (std::exchange(hasGenotypes_, true)) return;
  if (text_) requireSound(parseLine());
  if (static_cast<int>(record_->n_sample) != bcf_hdr_nsamples(header_)) fail();
}

void VcfFile::requireSound(bool isRead) const {
  // Undeclared contigs and tags are flagged, but the record is good.
  if (!isRead || (record_->errcode & ~(BCF_ERR_CTG_UNDEF | BCF_ERR_TAG_UNDEF)) != 0 ||
      record_->n_allele == 0 || bcf_unpack(record_.get(), BCF_UN_STR | BCF_UN_FLT) != 0 ||
      bcf_seqname(header_.get(), record_.get()) == nullptr) {
    fail();
  }
  record_->errcode = 0;
}

// After a jump the record's number is not known. Reading up to it meets the same fault, and can name it.
void VcfFile::failInOrder() const {
  if (!spans_ || !namesFaults_) return;
  for (VcfFile again(path_); again.next(false) && again.offset_ <= offset_;) {
    if (again.offset_ == offset_) again.readGenotypes();
  }
}

void VcfFile::fail() const {
  failInOrder();
  throw InputError(
      say("%1: record %2 is cut short or malformed. Check it with bcftools view, or copy the file again.",
          path_, count_));
}

double VcfFile::progress() const {
  if (spans_ && span_ == spans_->size()) return 1;
  if (spans_) {
    const Span& span = (*spans_)[span_];
    const double size = real(std::min<std::uint64_t>(span.end, bytes_ << 16) - span.begin);
    return (real(span_) + std::clamp((real(offset_) - real(span.begin)) / (size + 1), 0.0, 1.0)) /
           real(spans_->size());
  }
  const bool isGzip = bgzf_compression(stream()) == gzip;
  return std::min(1.0, real(isGzip ? htell(stream()->fp) : bgzf_tell(stream()) >> 16) /
                           real(std::max<size_t>(1, bytes_)));
}

}  // namespace tailwise
