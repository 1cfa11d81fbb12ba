#include "support/system/machine.h"

#include <malloc.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "support/pieces.h"

namespace frobenius {
namespace {

namespace fs = std::filesystem;

// The numbers at the start of a file. There are none in "max", which means no limit.
std::vector<double> numbers_in(const fs::path& path) {
  std::vector<double> numbers;
  std::ifstream file(path);
  for (double number = 0; file >> number;) numbers.push_back(number);
  return numbers;
}

// A quota is the time that may be used in each period. Version 1 writes −1 for none.
void apply_quota(const std::vector<double>& quota_and_period, GroupLimits& limits) {
  if (quota_and_period.size() == 2 && quota_and_period[0] > 0 && quota_and_period[1] > 0) {
    limits.processors = std::min(limits.processors, quota_and_period[0] / quota_and_period[1]);
  }
}

void apply_group(const fs::path& folder, GroupLimits& limits) {
  for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
    for (const double bytes : numbers_in(folder / name)) {
      limits.bytes = std::min(limits.bytes, bytes);
    }
  }
  apply_quota(numbers_in(folder / "cpu.max"), limits);
  std::vector<double> version_1 = numbers_in(folder / "cpu.cfs_quota_us");
  if (version_1.empty()) return;
  for (const double period : numbers_in(folder / "cpu.cfs_period_us")) version_1.push_back(period);
  apply_quota(version_1, limits);
}

// Version 2 has no list of controllers. Version 1 mounts a list under its own name, and usually
// links the name of each controller to that.
std::vector<fs::path> hierarchies(std::string_view controllers, const fs::path& mount) {
  if (controllers.empty()) return {mount};
  std::vector<fs::path> folders;
  for (const std::string_view controller : pieces_of(controllers, ",")) {
    if (controller == "memory" || controller == "cpu") folders.push_back(mount / controller);
  }
  if (!folders.empty() && controllers.find(',') != std::string_view::npos) {
    folders.push_back(mount / controllers);
  }
  return folders;
}

// Reading them is a good part of a short run, so it is done once.
const GroupLimits& own_limits() {
  static const GroupLimits limits = control_group_limits();
  return limits;
}

}  // namespace

// A line is "number:controllers:path", and the path may have colons of its own.
GroupLimits control_group_limits(const fs::path& membership, const fs::path& mount) {
  GroupLimits limits;
  std::ifstream lines(membership);
  for (std::string number, controllers, path; std::getline(lines, number, ':') &&
                                              std::getline(lines, controllers, ':') &&
                                              std::getline(lines, path);) {
    for (fs::path folder : hierarchies(controllers, mount)) {
      apply_group(folder, limits);
      for (const fs::path& part : fs::path(path).relative_path()) {
        folder /= part;
        apply_group(folder, limits);
      }
    }
  }
  return limits;
}

std::uint64_t usable_memory() {
  std::uint64_t least = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  for (const int resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0) {
      least = std::min<std::uint64_t>(least, limit.rlim_cur);
    }
  }
  return static_cast<std::uint64_t>(std::min(static_cast<double>(least), own_limits().bytes));
}

std::uint64_t address_space_left() {
  constexpr std::size_t kSizeField = 0;
  constexpr std::size_t kDataField = 5;
  std::uint64_t left = UINT64_MAX;
  for (const auto& [resource, field] :
       {std::pair{RLIMIT_AS, kSizeField}, {RLIMIT_DATA, kDataField}}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) continue;
    const std::vector<double> pages = numbers_in("/proc/self/statm");
    const std::uint64_t used =
        field < pages.size() ? static_cast<std::uint64_t>(pages[field]) * sysconf(_SC_PAGESIZE) : 0;
    left = std::min(left, limit.rlim_cur - std::min(used, limit.rlim_cur));
  }
  return left;
}

void return_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

unsigned usable_processors() {
  cpu_set_t allowed;
  const double count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? CPU_COUNT(&allowed)
                           : std::max(1U, std::thread::hardware_concurrency());
  return static_cast<unsigned>(std::ceil(std::min(count, own_limits().processors)));
}

}  // namespace frobenius
