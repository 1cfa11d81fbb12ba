#include "solver/cli/commands/context.h"

#include <fmt/format.h>
#include <unistd.h>
#include <algorithm>
#include <filesystem>
#include <utility>

#include "solver/readers/alphabet_reader.h"
#include "solver/readers/word_reader.h"
#include "support/error.h"
#include "support/graphviz.h"

namespace frobenius::cli {
namespace {

// The set was given twice, or not at all.
[[noreturn]] void refuse_set(const Context& context) {
  const Arguments& arguments = context.arguments;
  const auto is_word_option = [](const Option& option) { return option.name == "word"; };
  std::string advice;
  if (!arguments.operands().empty() && !arguments.has("word") &&
      std::ranges::any_of(context.command.options, is_word_option)) {
    std::string set;
    for (const char* name : {"set", "regex", "nfa"}) {
      if (const auto value = arguments.text(name)) {
        set = fmt::format("--{} {}", name, shell_quoted(*value));
      }
    }
    advice = fmt::format("; for a word: frobenius {} {} --word {}", context.command.name, set,
                         shell_quoted(arguments.operands().front()));
  }
  throw InputError(
      "expected one set: a file, '-' for standard input, --set WORDS, --regex EXPR or --nfa FILE" +
      advice);
}

// A name that is no file, and has no folder or extension, may be the set itself.
void refuse_words_as_file(const Context& context, const std::string& name) {
  std::error_code unknown;
  if (name == "-" || name.find_first_of("./") != std::string::npos ||
      std::filesystem::symlink_status(name, unknown).type() !=
          std::filesystem::file_type::not_found) {
    return;
  }
  const bool is_expression = name.find_first_of("|*") != std::string::npos;
  throw InputError(fmt::format(
      "cannot open {}: No such file or directory; if it is the set itself: frobenius {} --{} {}",
      name, context.command.name, is_expression ? "regex" : "set", shell_quoted(name)));
}

}  // namespace

void Context::write_report(const Json& fields, std::string_view text) const {
  if (json()) {
    write_json(out, fields);
  } else {
    out << text;
  }
}

void Context::write_document(const Json& fields, const Document& document) const {
  if (!json()) return document(out.sink());
  report::JsonWriter writer(out, fields);
  if (arguments.has("format")) {
    writer.field("text", "\"", "\"");
    document([&](std::string_view text) { out << report::json_escape(text); });
  }
  writer.finish();
}

Document Context::as_svg(const Document& dot, std::uint64_t arcs) const {
  return [svg = draw_svg(dot, arcs, budget)](const TextSink& sink) { sink(svg); };
}

Input Context::file(const std::string& path) const {
  if (path == "-" && std::exchange(standard_input_taken, true)) {
    throw InputError("two inputs cannot both come from standard input");
  }
  if (path == "-" && isatty(STDIN_FILENO) != 0) {
    console.note("reading standard input; end it with Ctrl-D");
  }
  return watched(file_input(path));
}

Input Context::watched(Input input) const {
  input.warn = [this](const std::string& message) { console.warning(message); };
  input.setting = [](std::string_view name, std::string_view value) {
    if (name == "integer") return fmt::format("'frobenius integer {}'", value);
    return fmt::format("--{}{}{}", name, value.empty() ? "" : " ", value);
  };
  return input;
}

std::optional<Alphabet> Context::given_alphabet() const {
  constexpr std::uint64_t kStandardLetters = 36;
  arguments.at_most_one_of({"alphabet", "letters"});
  if (const auto size = arguments.number("letters", 1, kStandardLetters)) {
    return Alphabet::standard(*size);
  }
  const std::optional<std::string> letters = arguments.text("alphabet");
  if (!letters) return std::nullopt;
  const auto read = arguments.has("nfa") ? readers::read_symbols : readers::read_alphabet;
  return read(watched(text_input(*letters, "--alphabet")), budget);
}

Alphabet Context::alphabet() const { return given_alphabet().value_or(Alphabet::standard(2)); }

WordSet Context::set() const {
  arguments.at_most_one_of({"set", "regex", "nfa"});
  const bool by_option = arguments.has("set") || arguments.has("regex") || arguments.has("nfa");
  if (by_option != arguments.operands().empty()) refuse_set(*this);
  for (const char* name : {"epsilon", "start"}) {
    if (arguments.has(name) && !arguments.has("nfa") && !arguments.has("automaton")) {
      throw InputError(fmt::format("--{} needs --nfa", name));
    }
  }
  const std::optional<Alphabet> alphabet = given_alphabet();
  if (const auto pattern = arguments.text("regex")) {
    return read_regex(watched(text_input(*pattern, "--regex")), alphabet, budget);
  }
  if (const auto path = arguments.text("nfa")) {
    return read_nfa(file(*path), alphabet, nfa_options(), budget);
  }
  if (const auto words = arguments.text("set")) {
    return read_set(watched(text_input(*words, "--set")), alphabet, budget);
  }
  refuse_words_as_file(*this, arguments.operands().front());
  return read_set(file(arguments.operands().front()), alphabet, budget);
}

NfaOptions Context::nfa_options() const {
  return {arguments.texts("epsilon"), arguments.text("start")};
}

std::optional<Word> Context::word(std::string_view name, const Alphabet& alphabet) const {
  const std::string file_option = fmt::format("{}-file", name);
  arguments.at_most_one_of({name, file_option});
  const std::optional<std::string> text = arguments.text(name);
  const std::optional<std::string> path = arguments.text(file_option);
  if (!text && !path) return std::nullopt;
  Word word;
  const Input input = text ? watched(text_input(*text, fmt::format("--{}", name))) : file(*path);
  readers::read_letters(
      input, alphabet, [&](WordView piece) { word += piece; }, budget,
      text ? Comments::kNone : Comments::kAllowed);
  return word;
}

}  // namespace frobenius::cli
