// Streams words: one to a line, or as an array of strings in a JSON object.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/alphabet.h"
#include "solver/report/json.h"

namespace frobenius::report {

class WordWriter {
 public:
  WordWriter(Stream& out, const Alphabet& alphabet);
  WordWriter(Stream& out, const Alphabet& alphabet, JsonWriter& json, std::string_view key);

  void write(WordView piece, bool last = true);
  WordSink sink();

 private:
  Stream& out_;
  JsonWriter* json_ = nullptr;
  std::vector<std::string> symbols_;
  std::string_view separator_;
  std::string bytes_;  // The symbols, if each is one byte.
  std::string text_;
  bool in_word_ = false;
};

// Calls `produce` with a sink for lines of text or, if `json`, for the array `key` after `fields`.
void write_words(Stream& out, bool json, const Alphabet& alphabet, const Json& fields,
                 std::string_view key, const std::function<void(const WordSink&)>& produce);

}  // namespace frobenius::report
