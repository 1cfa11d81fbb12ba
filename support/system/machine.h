// The memory and the processors that this process may use.
#pragma once

#include <cstdint>
#include <filesystem>
#include <limits>

namespace frobenius {

// The least of what the machine has, and of what its control groups and ulimit allow.
std::uint64_t usable_memory();
// What ulimit still lets this process map, or UINT64_MAX. Past that, an allocation fails.
std::uint64_t address_space_left();

unsigned usable_processors();

// What was freed may still be resident. This asks the allocator to give it back to the system.
void return_freed_memory();

struct GroupLimits {
  double bytes = std::numeric_limits<double>::infinity();
  double processors = std::numeric_limits<double>::infinity();
};

// The tightest limits on the control groups that a file like /proc/self/cgroup lists, and on their
// parents, in either version of the interface.
GroupLimits control_group_limits(const std::filesystem::path& membership = "/proc/self/cgroup",
                                 const std::filesystem::path& mount = "/sys/fs/cgroup");

}  // namespace frobenius
