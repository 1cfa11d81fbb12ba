// AT&T text has a line "from to label [label] [weight]" for each arc and "state [weight]" for each
// final state. The first line names the start. Weights are ignored, except that "Infinity", the
// zero of OpenFst's semirings, means "not there".
//
// A fourth column may be a second label or a weight. Other lines of the file settle which; a file
// that could be a transducer is never read as an acceptor.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

#include "automata/formats/nfa_file_builder.h"
#include "support/error.h"
#include "support/format.h"
#include "support/pieces.h"

namespace frobenius::automata {
namespace {

// A spreadsheet puts commas or semicolons between the fields. The one after the first state tells.
std::vector<std::string_view> att_fields(std::string_view line) {
  const std::size_t after_state = line.find_first_not_of("0123456789");
  const char next = after_state < line.size() ? line[after_state] : ' ';
  const std::string_view gaps = next == ',' ? " \t," : next == ';' ? " \t;" : " \t";
  return pieces_of(line, gaps);
}

bool is_numeral(std::string_view text) {
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::optional<double> as_weight(std::string_view text) {
  double weight = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), weight);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return weight;
}

class AttReader {
 public:
  explicit AttReader(NfaFileBuilder& builder) : builder_(builder), nfa_(builder.file().automaton) {}

  void read() {
    do {
      const std::vector<std::string_view> fields = att_fields(builder_.line());
      if (fields[0] == "--") builder_.fail("found a second automaton, expected one in a file");
      if (builder_.raw_line().find("\t \t ") != std::string_view::npos) {
        builder_.fail("found a space as a label, but white space cannot be a letter");
      }
      if (fields.size() > 5) {
        builder_.fail(fmt::format("found {} columns, expected at most 5", fields.size()));
      }
      const State from = state(fields[0]);
      if (nfa_.initial.empty()) nfa_.initial = {from};
      if (fields.size() > 2) {
        arc(from, fields);
      } else if (fields.size() == 1 || is_present(fields[1])) {
        nfa_.final.push_back(from);
      }
    } while (builder_.next_line());
    if (!doubt_.empty() && (has_two_labels_ || !has_one_label_)) throw InputError(doubt_);
  }

 private:
  State state(std::string_view name) {
    if (!is_numeral(name)) {
      builder_.fail(
          fmt::format("found {}, expected the number of a state (AT&T text) or "
                      "'@NFA-explicit' at the top (Mata)",
                      quote(name)));
    }
    return builder_.state(name.substr(std::min(name.find_first_not_of('0'), name.size() - 1)));
  }

  bool is_present(std::string_view text) {
    const std::optional<double> weight = as_weight(text);
    if (!weight) builder_.fail(fmt::format("found {}, expected a weight", quote(text)));
    return !std::isinf(*weight);
  }

  void arc(State from, const std::vector<std::string_view>& fields) {
    const State to = state(fields[1]);
    const std::string_view label = fields[2];
    if (label.size() > 3 && label.starts_with('@') && label.ends_with('@') &&
        label != "@_EPSILON_SYMBOL_@") {
      builder_.fail(
          fmt::format("found foma's special symbol {}, expected a letter; write the "
                      "letters out in place of '?', and eliminate flags",
                      quote(label)));
    }
    bool present = true;
    if (fields.size() == 3) {
      has_one_label_ = true;
    } else if (fields[3] == label) {
      has_two_labels_ |= fields.size() == 5 || !as_weight(label);
      present = fields.size() == 4 || is_present(fields[4]);
    } else {
      const std::string problem =
          fmt::format("found the labels {} and {}, expected equal ones: this is a transducer",
                      quote(label), quote(fields[3]));
      if (fields.size() == 5 || !as_weight(fields[3])) builder_.fail(problem);
      has_one_label_ |= !is_numeral(fields[3]);
      present = is_present(fields[3]);
      if (doubt_.empty()) {
        doubt_ = fmt::format(
            "line {}: {} (if the fourth column is a weight, write it with a "
            "decimal point)",
            builder_.line_number(), problem);
      }
    }
    const Letter letter = builder_.symbol(label);
    if (present) nfa_.transitions.push_back({from, letter, to});
  }

  NfaFileBuilder& builder_;
  NfaDescription& nfa_;
  bool has_one_label_ = false;
  bool has_two_labels_ = false;
  std::string doubt_;  // About the first line whose fourth column differs from its third.
};

}  // namespace

void read_att(NfaFileBuilder& builder) { AttReader(builder).read(); }

}  // namespace frobenius::automata
