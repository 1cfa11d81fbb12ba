// What the name of an output stands for, and whether it can be written.
#pragma once

#include <filesystem>
#include <string>
#include <variant>

#include "support/system/descriptor.h"

namespace frobenius {

// Either a stream to write to directly, or the absolute path of a regular file to make or replace.
// A stream is a device, a pipe, or a descriptor that the process was given, such as /dev/stderr.
using OutputTarget = std::variant<Descriptor, std::filesystem::path>;

// Follows symbolic links. Throws std::system_error if writing is sure to fail.
OutputTarget find_output_target(const std::string& name);

}  // namespace frobenius
