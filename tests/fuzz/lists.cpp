// The readers of alphabets, of single words and of integers, each of which may refuse the text.
#include <functional>

#include "solver/readers/alphabet_reader.h"
#include "solver/readers/integer_reader.h"
#include "solver/readers/word_reader.h"
#include "tests/fuzz/fuzz.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace frobenius;
  const Input input = text_input({reinterpret_cast<const char*>(data), size});
  static const Alphabet twelve = Alphabet::standard(12);
  Budget budget;
  const auto try_to = [](const std::function<void()>& read) {
    try {
      read();
    } catch (const InputError&) {
      return;
    }
  };
  try_to([&] { readers::read_alphabet(input, budget); });
  try_to([&] { readers::read_symbols(input, budget); });
  try_to([&] {
    for (const mpz_class& generator : readers::read_generators(input, budget)) {
      if (generator <= 0) std::abort();
    }
  });
  const auto check_range = [](WordView piece) {
    for (const Letter letter : piece) {
      if (letter >= twelve.size()) std::abort();
    }
  };
  try_to([&] { readers::read_letters(input, twelve, check_range, budget); });
  return 0;
}
