// What each operating system does in its own way. The rest of this folder is written for POSIX on
// top of these functions, and only it includes this header.
//
// linux/ implements them with Linux's own calls, and posix/ with standard ones, which promise less.
// macos/ and wasm/ measure memory in their own ways, and take the functions on files from posix/.
#pragma once

#include <cstdint>
#include <filesystem>

#include "support/system/control_groups.h"
#include "support/system/descriptor.h"

namespace frobenius::native {

// The most memory that this process has occupied, in bytes. machine.cpp has it for every system.
std::uint64_t peak_resident_bytes();

// In resources.cpp.

// The memory that this process occupies, in bytes. With POSIX alone, it is the most so far.
std::uint64_t resident_bytes();

// The bytes that count against RLIMIT_AS or RLIMIT_DATA, or a lower estimate of them.
std::uint64_t mapped_bytes(int resource);

// Asks the allocator to give back to the system what was freed, if it can be asked.
void return_freed_memory();
void share_one_heap();

// The limits that a container or a job scheduler has set for this process, apart from ulimit.
GroupLimits imposed_limits();

// In files.cpp.

// A new file in this folder that has no name yet. It is not open if the system cannot make one.
Descriptor open_unnamed_file(const std::filesystem::path& folder);

// Gives a name to a file from open_unnamed_file(). Returns false if that cannot be done.
bool link_unnamed_file(const Descriptor& file, const std::filesystem::path& name);

// Whether this folder lists the descriptors of this process, as /dev/fd does.
bool lists_own_descriptors(const std::filesystem::path& folder);

// Whether an entry of this folder stands for an open file, and not for a path that it may show.
bool lists_open_files(const std::filesystem::path& folder);

// The errno with which rename(2) would refuse to replace this file for a reason that its owner and
// permissions do not show, or 0 if none is known.
int obstacle_to_replacing(const std::filesystem::path& file);

}  // namespace frobenius::native
