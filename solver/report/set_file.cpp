#include "solver/report/set_file.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/readers/syntax/sections.h"
#include "solver/report/word_writer.h"
#include "solver/text/decoder.h"
#include "solver/text/unicode.h"
#include "support/error.h"
#include "support/format.h"

namespace frobenius::report {
namespace {

bool is_plain(const Alphabet& alphabet) {
  const std::u32string letters = text::code_points(alphabet.text());
  return std::ranges::all_of(letters,
                             [](char32_t c) { return c < 0x300 && text::is_alphanumeric(c); });
}

}  // namespace

// Letters that stand apart cannot be taken for a pair of quotes, or for a key.
std::string alphabet_line(const Alphabet& alphabet) {
  return fmt::format("alphabet: {}\n",
                     fmt::join(alphabet.symbols(), is_plain(alphabet) ? "" : " "));
}

WordSink set_file_sink(Stream& out, const Alphabet& alphabet) {
  return [&alphabet, plain = is_plain(alphabet), writer = WordWriter(out, alphabet)](
             WordView word, bool last) mutable {
    if (!plain) {
      const std::string line = alphabet.spell(word);
      if (text::normalize(line) != line || readers::split_sections(line, &alphabet).size() > 1) {
        throw InputError(
            fmt::format("in a set file, the word {} would be read as a key or as other letters; "
                        "choose other letters, or take the JSON",
                        quote(line)));
      }
    }
    writer.write(word, last);
  };
}

}  // namespace frobenius::report
