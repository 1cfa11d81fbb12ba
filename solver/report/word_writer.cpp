#include "solver/report/word_writer.h"

#include <algorithm>
#include <utility>

namespace frobenius::report {

WordWriter::WordWriter(Stream& out, const Alphabet& alphabet)
    : out_(out), symbols_(alphabet.symbols()), separator_(alphabet.separator()) {
  if (alphabet.text().size() == alphabet.size()) bytes_ = alphabet.text();
}

WordWriter::WordWriter(Stream& out, const Alphabet& alphabet, JsonWriter& json,
                       std::string_view key)
    : WordWriter(out, alphabet) {
  json_ = &json;
  json.field(key, "[", "]");
  for (std::string& symbol : symbols_) symbol = json_escape(symbol);
  if (json_escape(bytes_) != bytes_) bytes_.clear();
}

void WordWriter::write(WordView piece, bool last) {
  const bool is_start = !std::exchange(in_word_, !last);
  if (is_start && json_ != nullptr) {
    json_->element();
    out_ << "\"";
  }
  if (!bytes_.empty()) {
    text_.resize(piece.size());
    std::ranges::transform(piece, text_.data(),
                           [bytes = bytes_.data()](Letter letter) { return bytes[letter]; });
  } else {
    text_.clear();
    for (const Letter letter : piece) {
      text_.append(is_start && text_.empty() ? "" : separator_).append(symbols_[letter]);
    }
  }
  if (last) text_ += json_ != nullptr ? '"' : '\n';
  out_ << text_;
}

WordSink WordWriter::sink() {
  return [this](WordView piece, bool last) { write(piece, last); };
}

void write_words(Stream& out, bool json, const Alphabet& alphabet, const Json& fields,
                 std::string_view key, const std::function<void(const WordSink&)>& produce) {
  if (!json) return produce(WordWriter(out, alphabet).sink());
  JsonWriter object(out, fields);
  produce(WordWriter(out, alphabet, object, key).sink());
  object.finish();
}

}  // namespace frobenius::report
