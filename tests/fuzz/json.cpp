#include <string>

#include "tests/fuzz/fuzz.h"

// Random text is seldom JSON, so it is put where a list or the value of a key would be.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace frobenius;
  return fuzz::try_reader(data, size, [](std::string_view text, Budget& budget) {
    const std::string inside(text);
    const std::string file =
        text.size() % 2 == 0 ? "[" + inside + "]" : R"({"words":)" + inside + "}";
    return read_set(text_input(file), std::nullopt, budget);
  });
}
