// The content goes to a file that has no name, so however the program ends, it leaves no litter.
// To commit, the file gets a temporary name beside the target and is renamed over it, with signals
// held back in between.
#include "support/system/output_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <utility>

namespace frobenius {
namespace {

class SignalsHeld {
 public:
  SignalsHeld() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;
  ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

// Also when the last link points to a file that does not exist yet.
std::filesystem::path follow_links(std::filesystem::path path) {
  std::error_code failure;
  for (int hops = 0; hops < 40 && std::filesystem::is_symlink(path, failure); ++hops) {
    path = path.parent_path() / std::filesystem::read_symlink(path);
  }
  return std::filesystem::absolute(path);
}

std::string temporary_name(const std::filesystem::path& target) {
  const auto now = std::chrono::steady_clock::now().time_since_epoch().count();
  return target.parent_path() / fmt::format(".frobenius-{}-{}", getpid(), now);
}

bool is_open_as(int descriptor, const struct stat& file) {
  struct stat other {};
  return fstat(descriptor, &other) == 0 && other.st_dev == file.st_dev &&
         other.st_ino == file.st_ino;
}

}  // namespace

OutputFile::OutputFile(std::string path, Naming naming) : name_(std::move(path)) {
  struct stat old {};
  const bool exists = stat(name_.c_str(), &old) == 0;
  if (exists ? access(name_.c_str(), W_OK) != 0 : errno != ENOENT) {
    throw_system_error("write", name_);
  }
  if (exists && is_open_as(STDOUT_FILENO, old)) {
    file_ = Descriptor(dup(STDOUT_FILENO));
  } else if (exists && !S_ISREG(old.st_mode)) {
    file_ = Descriptor(open(name_.c_str(), O_WRONLY | O_CLOEXEC));
  } else {
    target_ = follow_links(name_);
    if (naming == Naming::kLinkIfPossible) {
      file_ = Descriptor(open(target_.parent_path().c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666));
    }
    if (!file_.is_open()) {
      const SignalsHeld held;
      const std::string temporary = temporary_name(target_);
      file_ = create(temporary);
      unlink(temporary.c_str());
    }
  }
  if (!file_.is_open()) throw_system_error("write", name_);
}

void OutputFile::write(std::string_view bytes) { write_all(file_.get(), name_, bytes); }

void OutputFile::commit() {
  if (target_.empty()) return;
  seal(file_);
  const SignalsHeld held;
  const std::string temporary = temporary_name(target_);
  const std::string unnamed = fmt::format("/proc/self/fd/{}", file_.get());
  try {
    if (linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, temporary.c_str(), AT_SYMLINK_FOLLOW) != 0) {
      copy_to(temporary);
    }
    if (rename(temporary.c_str(), target_.c_str()) != 0) throw_system_error("write", name_);
  } catch (...) {
    unlink(temporary.c_str());
    throw;
  }
}

Descriptor OutputFile::create(const std::string& path) const {
  Descriptor file(open(path.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, 0666));
  if (!file.is_open()) throw_system_error("write", name_);
  return file;
}

void OutputFile::copy_to(const std::string& path) const {
  const Descriptor copy = create(path);
  lseek(file_.get(), 0, SEEK_SET);
  read_all(file_.get(), name_,
           [&](std::string_view bytes) { write_all(copy.get(), name_, bytes); });
  seal(copy);
}

// Gives the file the permissions of the one that it replaces, and waits until it is on the disk.
void OutputFile::seal(const Descriptor& file) const {
  struct stat old {};
  if (stat(target_.c_str(), &old) == 0) fchmod(file.get(), old.st_mode & 0777U);
  if (fsync(file.get()) != 0 && errno != EINVAL) throw_system_error("write", name_);
}

}  // namespace frobenius
