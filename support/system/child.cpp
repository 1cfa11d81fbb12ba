// The input and the output are files in memory, so neither process can block on a full pipe.
#include "support/system/child.h"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <thread>

#include "support/system/descriptor.h"

namespace frobenius {
namespace {

constexpr int kProgramNotFound = 127;

Descriptor memory_file() {
  Descriptor file(memfd_create("frobenius", MFD_CLOEXEC));
  if (!file.is_open()) throw_system_error("make", "a temporary file");
  return file;
}

pid_t start_child(std::vector<std::string> command, const Descriptor& input,
                  const Descriptor& output) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (std::string& argument : command) arguments.push_back(argument.data());
  arguments.push_back(nullptr);
  const pid_t child = fork();
  if (child < 0) throw_system_error("run", command.front());
  if (child > 0) return child;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  dup2(input.get(), STDIN_FILENO);
  dup2(output.get(), STDOUT_FILENO);
  execvp(arguments.front(), arguments.data());
  _exit(kProgramNotFound);
}

// Returns 0 for success, and otherwise the nearest value of errno.
int wait_for_child(pid_t child, Budget& budget) {
  int status = 0;
  pid_t ended = 0;
  try {
    while ((ended = waitpid(child, &status, WNOHANG)) == 0) {
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
      budget.poll();
    }
  } catch (...) {
    kill(child, SIGKILL);
    waitpid(child, nullptr, 0);
    throw;
  }
  if (ended < 0) return errno;
  if (status == 0) return 0;
  return WIFEXITED(status) && WEXITSTATUS(status) == kProgramNotFound ? ENOENT : EIO;
}

}  // namespace

std::string run_filter(const std::vector<std::string>& command,
                       const std::function<void(const TextSink&)>& write_input, Budget& budget) {
  const Descriptor input = memory_file();
  const Descriptor output = memory_file();
  write_input([&](std::string_view text) { write_all(input.get(), "a temporary file", text); });
  lseek(input.get(), 0, SEEK_SET);
  budget.begin("waiting for " + command.front());
  if (const int error = wait_for_child(start_child(command, input, output), budget); error != 0) {
    errno = error;
    throw_system_error("run", command.front());
  }
  std::string result;
  lseek(output.get(), 0, SEEK_SET);
  read_all(output.get(), "a temporary file", [&](std::string_view text) { result += text; });
  return result;
}

}  // namespace frobenius
