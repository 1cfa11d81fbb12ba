// The one function that the page's worker calls. Only this file knows of JavaScript.
#include <emscripten/bind.h>

#include <algorithm>
#include <cstdlib>

#include "support/numbers.h"
#include "web/front/tasks.h"

namespace frobenius::web {
namespace {

using emscripten::val;

const Reply* current_reply = nullptr;

// The file is read in pieces, so it need not fit in the memory.
Input input_of(const val& file) {
  static constexpr std::size_t kPiece = 1U << 22U;
  const auto size = static_cast<std::size_t>(file["size"].as<double>());
  const auto read = [file, size](const TextSink& sink) {
    std::string piece;
    for (std::size_t start = 0; start < size; start += piece.size()) {
      piece.resize(std::min(kPiece, size - start));
      file.call<void>("read", static_cast<double>(start),
                      emscripten::typed_memory_view(piece.size(), piece.data()));
      sink(piece);
    }
  };
  return {.name = file["name"].as<std::string>(), .read = read, .rereadable = true, .size = size};
}

// The argument is a Host of web/src/solver.d.ts.
void ask(const val& host) {
  Reply reply([&](const std::string& message) { host.call<void>("post", message); });
  current_reply = &reply;
  on_no_memory_for_number([] {
    current_reply->say("limit", kNoMoreMemory);  // The page ends the worker when it has this.
    std::abort();
  });
  const val file = host["file"];
  const Question question = {
      .field = [&](const std::string& name) { return host.call<std::string>("field", name); },
      .file = file.isNull() ? std::nullopt : std::optional(input_of(file)),
      .memory = static_cast<std::uint64_t>(host["memory"].as<double>())};
  answer(question, reply);
}

}  // namespace

EMSCRIPTEN_BINDINGS(frobenius) { emscripten::function("ask", &ask); }

}  // namespace frobenius::web
