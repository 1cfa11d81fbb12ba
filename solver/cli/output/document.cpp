#include "solver/cli/output/document.h"

#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <system_error>
#include <thread>

#include "support/error.h"
#include "support/format.h"
#include "support/system/descriptor.h"

namespace frobenius::cli {
namespace {

// Layers read best, but take Graphviz minutes on a few hundred arcs, where springs take a second.
constexpr std::uint64_t kMaxLayeredArcs = 80;
constexpr std::uint64_t kMaxDrawnArcs = 2000;
constexpr int kNotFound = 127;

Descriptor memory_file() {
  Descriptor file(memfd_create("frobenius", MFD_CLOEXEC));
  if (!file.is_open()) throw_system_error("make", "a temporary file");
  return file;
}

// No shell is involved, and the child does not outlive this process. Returns its exit code.
int run_dot(bool layered, const Descriptor& input, const Descriptor& output, Budget& budget) {
  const pid_t child = fork();
  if (child < 0) throw_system_error("run", "Graphviz");
  if (child == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(input.get(), STDIN_FILENO);
    dup2(output.get(), STDOUT_FILENO);
    execlp("dot", "dot", "-Tsvg", layered ? "-Kdot" : "-Kneato", "-Goverlap=scale", "-Gsep=+8",
           nullptr);
    _exit(kNotFound);
  }
  budget.begin("waiting for Graphviz");
  int status = 0;
  while (waitpid(child, &status, WNOHANG) == 0) {
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
    budget.poll();
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}

}  // namespace

Document as_svg(const Document& dot, std::uint64_t arcs, Budget& budget) {
  if (arcs > kMaxDrawnArcs) {
    throw LimitError(LimitError::Kind::kFixed,
                     fmt::format("the picture would have {}, and the limit for SVG is {}; --format "
                                 "dot has no such limit",
                                 counted(arcs, "arc"), group_digits(kMaxDrawnArcs)));
  }
  const Descriptor input = memory_file();
  const Descriptor output = memory_file();
  dot([&](std::string_view text) { write_all(input.get(), "a temporary file", text); });
  lseek(input.get(), 0, SEEK_SET);
  if (const int code = run_dot(arcs <= kMaxLayeredArcs, input, output, budget); code != 0) {
    throw std::system_error(
        code == kNotFound ? ENOENT : EIO, std::generic_category(),
        "SVG needs the program 'dot' of Graphviz, which did not run (--format dot needs nothing)");
  }
  std::string svg;
  lseek(output.get(), 0, SEEK_SET);
  read_all(output.get(), "the output of Graphviz", [&](std::string_view text) { svg += text; });
  return [svg](const TextSink& sink) { sink(svg); };
}

void write_document(Context& context, const Json& fields, const Document& document) {
  if (!context.json()) return document(context.out.sink());
  JsonWriter json(context.out, fields);
  if (context.arguments.has("format")) {
    json.field("text", "\"", "\"");
    document([&](std::string_view text) { context.out << json_escape(text); });
  }
  json.finish();
}

}  // namespace frobenius::cli
