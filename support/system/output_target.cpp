#include "support/system/output_target.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>

namespace frobenius {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_output(const std::string& name, int error) {
  errno = error;
  throw_system_error("write", name);
}

// A link under /proc stands for an open file, and not for the path that it shows.
bool is_under_proc(const fs::path& path) {
  struct statfs system {};
  return statfs(path.parent_path().c_str(), &system) == 0 && system.f_type == PROC_SUPER_MAGIC;
}

// Also when the last link points to a file that does not exist yet.
fs::path follow_links(fs::path path) {
  constexpr int kMaxHops = 40;
  std::error_code failure;
  for (int hop = 0; hop < kMaxHops && !is_under_proc(path) && fs::is_symlink(path, failure);
       ++hop) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

bool is_own_descriptor(const fs::path& path) {
  std::error_code failure;
  return fs::equivalent(path.parent_path(), "/proc/self/fd", failure) ||
         fs::equivalent(path.parent_path(), "/proc/thread-self/fd", failure);
}

// Those that this process opened for itself are all closed on exec, and those it was given are not.
Descriptor share_descriptor(int number, const std::string& name) {
  const bool was_given = fcntl(number, F_GETFD) == 0;
  if (!was_given || (fcntl(number, F_GETFL) & O_ACCMODE) == O_RDONLY) refuse_output(name, EBADF);
  Descriptor copy(fcntl(number, F_DUPFD_CLOEXEC, 0));
  if (!copy.is_open()) throw_system_error("write", name);
  return copy;
}

Descriptor open_stream(const std::string& name) {
  Descriptor stream(open(name.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
  if (!stream.is_open()) throw_system_error("write", name);
  return stream;
}

bool is_open_as(int descriptor, const struct stat& file) {
  struct stat other {};
  return fstat(descriptor, &other) == 0 && other.st_dev == file.st_dev &&
         other.st_ino == file.st_ino;
}

// The reasons for which rename(2) refuses a file that may be written.
void require_replaceable(const fs::path& path, const std::string& name) {
  struct statx file {};
  struct statx folder {};
  if (statx(AT_FDCWD, path.c_str(), 0, STATX_BASIC_STATS, &file) != 0 ||
      statx(AT_FDCWD, path.parent_path().c_str(), 0, STATX_BASIC_STATS, &folder) != 0) {
    return;
  }
  if ((file.stx_attributes & STATX_ATTR_MOUNT_ROOT) != 0) refuse_output(name, EBUSY);
  const bool append_only = ((file.stx_attributes | folder.stx_attributes) & STATX_ATTR_APPEND) != 0;
  const uid_t user = geteuid();
  const bool only_for_owners = (folder.stx_mode & S_ISVTX) != 0;
  const bool is_owner = user == 0 || user == file.stx_uid || user == folder.stx_uid;
  if (append_only || (only_for_owners && !is_owner)) refuse_output(name, EPERM);
}

}  // namespace

OutputTarget find_output_target(const std::string& name) {
  struct stat old {};
  const bool exists = stat(name.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) throw_system_error("write", name);
  fs::path path = follow_links(fs::absolute(name));
  if (is_own_descriptor(path)) {
    const std::string number = path.filename();
    int descriptor = -1;
    std::from_chars(number.data(), number.data() + number.size(), descriptor);
    return share_descriptor(exists ? descriptor : -1, name);
  }
  if (!exists) return path;
  if (!S_ISREG(old.st_mode) || is_under_proc(path)) return open_stream(name);
  for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
    if (is_open_as(descriptor, old)) return share_descriptor(descriptor, name);
  }
  if (access(name.c_str(), W_OK) != 0) throw_system_error("write", name);
  require_replaceable(path, name);
  return path;
}

}  // namespace frobenius
