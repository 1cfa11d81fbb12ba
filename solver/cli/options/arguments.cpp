#include "solver/cli/options/arguments.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <cctype>
#include <numeric>

#include "solver/text/decoder.h"
#include "support/error.h"
#include "support/format.h"
#include "support/numbers.h"
#include "support/pieces.h"
#include "support/scan.h"

namespace frobenius::cli {
namespace {

namespace po = boost::program_options;

// Insertions, deletions and substitutions.
std::size_t edit_distance(std::string_view x, std::string_view y) {
  std::vector<std::size_t> row(y.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : x) {
    std::size_t diagonal = row[0];
    ++row[0];
    for (std::size_t j = 1; j <= y.size(); ++j) {
      const std::size_t substituted = diagonal + (c == y[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({row[j] + 1, row[j - 1] + 1, substituted});
    }
  }
  return row.back();
}

// A negative number is an operand or a value, so that the message about it can name it.
std::vector<po::option> take_negative_number(std::vector<std::string>& tokens) {
  if (tokens[0].size() < 2 || tokens[0][0] != '-' || tokens[0][1] < '0' || tokens[0][1] > '9') {
    return {};
  }
  po::option operand("", {tokens[0]});
  operand.original_tokens = operand.value;
  tokens.erase(tokens.begin());
  return {operand};
}

// The option that a token like "-o", "--output" or "--output=x" names.
const Option* option_named(const Options& options, std::string_view token) {
  const auto found = std::ranges::find_if(options, [&](const Option& option) {
    if (token.starts_with("--")) return token.substr(2, token.find('=') - 2) == option.name;
    return token.size() == 2 && token[0] == '-' && token[1] == option.letter;
  });
  return found == options.end() ? nullptr : &*found;
}

// Boost refuses an empty value after '=', and takes a long option for the value of the one before.
// Here a value may be empty, and another option is never a value, unless it is like "-a" and
// letters are expected.
std::vector<po::option> take_option_with_value(const Options& options,
                                               std::vector<std::string>& tokens) {
  const Option* option = option_named(options, tokens[0]);
  if (option == nullptr || option->value.empty()) return {};
  const std::string token = tokens[0];
  tokens.erase(tokens.begin());
  if (const std::size_t equals = token.find('='); equals != std::string::npos) {
    return {po::option(std::string(option->name), {token.substr(equals + 1)})};
  }
  if (tokens.empty()) {
    throw InputError(fmt::format("{}: expected {} after it", token, option->value));
  }
  const std::string value = tokens[0];
  tokens.erase(tokens.begin());
  const bool may_be_letters = option->takes_letters() && !value.starts_with("--");
  if (option_named(options, value) != nullptr && !may_be_letters) {
    throw InputError(
        fmt::format("{}: found the option {}, expected {}; if that is meant, write --{}={}", token,
                    quote(value), option->value, option->name, value));
  }
  return {po::option(std::string(option->name), {value})};
}

std::vector<po::option> parse(const Options& options, const std::vector<std::string>& tokens) {
  po::options_description description;
  std::vector<std::string> flags;
  for (const Option& option : options) {
    const std::string names = option.letter == 0 ? std::string(option.name)
                                                 : fmt::format("{},{}", option.name, option.letter);
    description.add_options()(names.c_str(), new po::untyped_value(option.value.empty()));
    flags.push_back(fmt::format("--{}", option.name));
  }
  const auto take_special = [&](std::vector<std::string>& rest) {
    std::vector<po::option> taken = take_negative_number(rest);
    return taken.empty() ? take_option_with_value(options, rest) : taken;
  };
  try {
    return po::command_line_parser(tokens)
        .options(description)
        .style(po::command_line_style::unix_style & ~po::command_line_style::allow_guessing)
        .extra_style_parser(take_special)
        .run()
        .options;
  } catch (const po::unknown_option& error) {
    const std::string typed = error.get_option_name().substr(0, error.get_option_name().find('='));
    throw InputError(fmt::format("unknown option {}{}", quote(typed), suggestion(typed, flags)));
  } catch (const po::error& error) {
    throw InputError(error.what());
  }
}

}  // namespace

Arguments::Arguments(const Command& command, const std::vector<std::string>& tokens)
    : options_(all_options(command)) {
  for (const po::option& given : parse(options_, tokens)) {
    const std::string value = given.value.empty() ? "" : given.value.front();
    if (given.string_key.empty()) {
      operands_.push_back(value);
      continue;
    }
    if (has(given.string_key) && !given.value.empty() && !option(given.string_key).repeatable) {
      throw InputError(flag(given.string_key) + " is given twice");
    }
    values_[given.string_key].push_back(value);
  }
  if (operands_.size() > command.max_operands) {
    const bool lists_words =
        command.usage.starts_with("SET") && !has("set") && !has("regex") && !has("nfa");
    const std::string words = shell_quoted(fmt::format("{}", fmt::join(operands_, ",")));
    throw InputError(fmt::format(
        "found the extra argument {}; usage: frobenius {} {}{}",
        quote(operands_[command.max_operands]), command.name, command.usage,
        lists_words
            ? fmt::format("; for a list of words: frobenius {} --set {}", command.name, words)
            : ""));
  }
}

std::optional<std::string> Arguments::text(std::string_view name) const {
  const std::vector<std::string> all = texts(name);
  return all.empty() ? std::nullopt : std::optional(all.front());
}

std::vector<std::string> Arguments::texts(std::string_view name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::vector<std::string>() : found->second;
}

std::optional<mpz_class> Arguments::integer(std::string_view name) const {
  const std::optional<std::string> value = text(name);
  std::optional<mpz_class> result = value ? as_big_integer(*value) : std::nullopt;
  if (value && !result) reject(name, "a whole number");
  return result;
}

std::optional<mpz_class> Arguments::natural(std::string_view name) const {
  std::optional<mpz_class> result = integer(name);
  if (result && *result < 0) reject(name, "a whole number that is not negative");
  return result;
}

std::optional<std::uint64_t> Arguments::number(std::string_view name, std::uint64_t min,
                                               std::uint64_t max) const {
  const std::optional<std::string> value = text(name);
  if (!value) return std::nullopt;
  const std::optional<mpz_class> result = as_big_integer(*value);
  if (!result || *result < as_long(min) || *result > as_long(max)) {
    reject(name, fmt::format("a whole number from {} to {}", min, max));
  }
  return result->get_ui();
}

std::uint64_t Arguments::required_number(std::string_view name, std::uint64_t min,
                                         std::uint64_t max) const {
  const std::optional<std::uint64_t> value = number(name, min, max);
  if (!value) missing(name);
  return *value;
}

void Arguments::at_most_one_of(std::initializer_list<std::string_view> names) const {
  std::vector<std::string> given;
  for (const std::string_view name : names) {
    if (has(name)) given.push_back(flag(name));
  }
  if (given.size() > 1) {
    throw InputError(fmt::format("{} cannot be given together", fmt::join(given, " and ")));
  }
}

void Arguments::reject(std::string_view name, std::string_view expected) const {
  throw InputError(fmt::format("{}: found {}, expected {}", flag(name),
                               quote(text(name).value_or("")), expected));
}

void Arguments::missing(std::string_view name) const {
  throw InputError(
      fmt::format("{} {} is required: {}", flag(name), option(name).value, option(name).help));
}

const Option& Arguments::option(std::string_view name) const {
  return *std::ranges::find(options_, name, &Option::name);
}

std::string Arguments::flag(std::string_view name) const {
  const char letter = option(name).letter;
  return letter != 0 ? fmt::format("-{}", letter) : fmt::format("--{}", name);
}

void Arguments::reject_choice(std::string_view name) const {
  const std::vector<std::string_view> views = option(name).choices();
  const std::vector<std::string> choices(views.begin(), views.end());
  reject(name, fmt::format("one of {}{}", fmt::join(choices, ", "),
                           suggestion(text(name).value_or(""), choices)));
}

std::vector<std::string> split_list(std::string_view text) {
  const std::string normal = text::normalize(text);
  const std::vector<std::string_view> pieces = pieces_of(normal, ", \t\n");
  return {pieces.begin(), pieces.end()};
}

std::string shell_quoted(std::string_view text) {
  const auto is_safe = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view(",./_-").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_safe)) return std::string(text);
  std::string quoted = "'";
  for (const char c : text) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

std::string suggestion(std::string_view typed, std::span<const std::string> candidates) {
  std::string best;
  std::size_t least = std::min<std::size_t>(typed.size() / 2, 2 + typed.size() / 8) + 1;
  for (const std::string& candidate : candidates) {
    const bool is_part =
        typed.size() > 3 && (candidate.starts_with(typed) || candidate.ends_with(typed));
    const std::size_t distance = is_part ? 1 : edit_distance(typed, candidate);
    if (distance >= least) continue;
    least = distance;
    best = candidate;
  }
  return best.empty() ? "" : fmt::format("; did you mean '{}'?", best);
}

}  // namespace frobenius::cli
