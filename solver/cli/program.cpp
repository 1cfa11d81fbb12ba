#include "solver/cli/program.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <filesystem>
#include <new>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "solver/cli/commands/context.h"
#include "solver/cli/options/help.h"
#include "solver/cli/options/limits.h"
#include "solver/cli/process/interrupts.h"
#include "solver/cli/process/process.h"
#include "support/error.h"
#include "support/format.h"
#include "support/pieces.h"

namespace frobenius::cli {
namespace {

Exit print(std::string_view text, Console& console) {
  Output out(std::nullopt, console);
  out << text;
  out.finish();
  return Exit::kAnswered;
}

// The name of the output does not choose its format, so a name that says another one is doubted.
void doubt_output_name(const Command& command, const Arguments& arguments, Console& console) {
  const std::string name = arguments.text("output").value_or("");
  std::string named = std::filesystem::path(name).extension().string().erase(0, 1);
  for (char& c : named) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (named == "gv") named = "dot";
  const std::string format =
      arguments.has("json")
          ? "json"
          : arguments.text("format").value_or(std::string(command.default_format));
  if (named == format ||
      std::ranges::count(pieces_of("json att mata dot svg png pdf", " "), named) == 0) {
    return;
  }
  const auto offers_it = [&](const Option& option) {
    return option.name == "format" && std::ranges::count(option.choices(), named) > 0;
  };
  std::string cure = "choose another name";
  if (named == "json") cure = "give --json, or " + cure;
  if (!arguments.has("json") && std::ranges::any_of(command.options, offers_it)) {
    cure = fmt::format("give --format {}, or {}", named, cure);
  }
  console.warning(fmt::format("-o: {} is written as {}, whatever its name says; {}", quote(name),
                              format, cure));
}

// A device or a pipe takes several outputs in turn, so it does not count. The file need not exist.
bool is_one_stored_file(const std::filesystem::path& first, const std::filesystem::path& second) {
  namespace fs = std::filesystem;
  std::error_code unknown;
  if (fs::exists(first, unknown)) {
    return fs::is_regular_file(first, unknown) && fs::equivalent(first, second, unknown);
  }
  const auto resolved = [&](fs::path path) {
    if (fs::is_symlink(path, unknown)) path = path.parent_path() / fs::read_symlink(path, unknown);
    return fs::weakly_canonical(fs::absolute(path, unknown), unknown);
  };
  return !resolved(first).empty() && resolved(first) == resolved(second);
}

// One output would replace the other. Links are followed, and standard output may be such a file
// too.
void refuse_shared_outputs(const Command& command, const Arguments& arguments) {
  std::vector<std::pair<std::string, std::string>> outputs;  // How it was given, and its path.
  if (arguments.text("output").value_or("-") == "-") {
    outputs.emplace_back("standard output", "/dev/stdout");
  }
  for (const Option& option : all_options(command)) {
    const std::string path = arguments.text(option.name).value_or("-");
    if (!option.is_written || path == "-" || path.empty()) continue;
    const std::string flag = fmt::format("--{}", option.name);
    for (const auto& [other_flag, other_path] : outputs) {
      if (!is_one_stored_file(path, other_path)) continue;
      throw InputError(fmt::format("{} and {} are both the file {}; give each its own", other_flag,
                                   flag, quote(path)));
    }
    outputs.emplace_back(flag, path);
  }
}

Exit run_command(const Command& command, const std::vector<std::string>& tokens, unsigned processes,
                 Console& console) {
  const Arguments arguments(command, tokens);
  if (arguments.has("help")) return print(help(command), console);
  if (arguments.has("version")) return print(version_line(), console);
  Limits limits = limits_of(arguments, processes);
  if (console.is_terminal() && !arguments.has("quiet")) {
    limits.progress = [&](const Progress& progress) { console.show(progress); };
  }
  limits.interrupted = interrupted;
  if (limits.seconds) start_watchdog(*limits.seconds);
  Budget budget(limits);
  console.set_strict(arguments.has("strict"));
  refuse_shared_outputs(command, arguments);
  doubt_output_name(command, arguments, console);
  Output out(arguments.text("output"), console);
  Context context{command, arguments, budget, out, console};
  try {
    const Exit exit = command.run(context);
    out.finish();
    console.end_progress();
    return exit;
  } catch (const LimitError&) {
    out.abandon();
    throw;
  }
}

[[noreturn]] void unknown_command(std::span<const Command> commands, const std::string& name) {
  std::vector<std::string> names = {"--help", "--version"};
  for (const Command& command : commands) names.emplace_back(command.name);
  for (const Command& command : commands) {
    names.emplace_back(command.name.substr(0, command.name.find(' ')));
  }
  std::string advice = suggestion(name, names);
  if (name[0] >= '0' && name[0] <= '9') advice = "; for numbers, try 'frobenius integer 6 9 20'";
  throw InputError(fmt::format("unknown command {}{}", quote(name),
                               advice.empty() ? "; 'frobenius --help' lists them" : advice));
}

[[noreturn]] void missing_subcommand(std::span<const Command> commands, const std::string& group,
                                     const std::vector<std::string>& tokens) {
  std::vector<std::string_view> names;
  for (const Command& command : commands) {
    if (command.name.starts_with(group)) names.push_back(command.name.substr(group.size()));
  }
  std::string example = fmt::format("frobenius {}{}", group, names.front());
  for (const std::string& token : tokens) example += " " + shell_quoted(token);
  throw InputError(fmt::format("expected one of {} before the options, as in: {}",
                               fmt::join(names, ", "), example));
}

Exit dispatch(std::span<const Command> commands, std::vector<std::string>& tokens,
              unsigned processes, Console& console) {
  if (!tokens.empty() && tokens.front() == "help") tokens.front() = "--help";
  // Switches may stand before the name of the command.
  std::string name;
  for (auto token = tokens.begin(); token != tokens.end();) {
    if (*token == "--help" || *token == "-h" || *token == "--version" || *token == "--json" ||
        *token == "--strict" || *token == "--quiet" || *token == "-q") {
      ++token;
      continue;
    }
    if (!name.empty() && token->starts_with('-')) missing_subcommand(commands, name, tokens);
    name += *token;
    token = tokens.erase(token);
    const auto found = std::ranges::find(commands, name, &Command::name);
    if (found != commands.end()) return run_command(*found, tokens, processes, console);
    const auto in_group = [&](const Command& command) {
      return command.name.starts_with(name + " ");
    };
    if (std::ranges::none_of(commands, in_group)) unknown_command(commands, name);
    name += ' ';
  }
  const auto has = [&](std::string_view token) { return std::ranges::count(tokens, token) > 0; };
  if (has("--version")) return print(version_line(), console);
  if (has("--help") || has("-h")) return print(overview(commands, name), console);
  std::fputs(overview(commands, name).c_str(), stderr);
  return Exit::kBadInput;
}

std::string_view remedy(LimitError::Kind kind) {
  if (kind == LimitError::Kind::kMemory) return " (raise the limit with --max-memory)";
  return kind == LimitError::Kind::kTime ? " (raise the limit with --timeout)" : "";
}

}  // namespace

Exit run_program(std::span<const Command> commands, std::vector<std::string> arguments,
                 unsigned processes) {
  Console console;
  const auto fail = [&](Exit exit, std::string_view message) {
    console.error(message);
    return exit;
  };
  try {
    return dispatch(commands, arguments, processes, console);
  } catch (const InputError& error) {
    return fail(Exit::kBadInput, error.what());
  } catch (const StrictStop& error) {
    return fail(Exit::kBadInput, error.what());
  } catch (const LimitError& error) {
    if (interrupted()) console.note(error.what());
    end_if_interrupted();
    return fail(Exit::kLimit, fmt::format("{}{}", error.what(), remedy(error.kind())));
  } catch (const std::bad_alloc&) {
    return fail(
        Exit::kLimit,
        "the system has no more memory for this process, although --max-memory allows more");
  } catch (const std::system_error& error) {
    return fail(Exit::kSystem, error.what());
  } catch (const std::exception& error) {
    return fail(Exit::kSystem, fmt::format("internal error, please report it: {}", error.what()));
  }
}

}  // namespace frobenius::cli
