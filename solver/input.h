// Where text comes from.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "support/word.h"

namespace frobenius {

// Bytes in UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends.
struct Input {
  std::string name;  // Starts each message about it.
  std::function<void(const TextSink&)> read;
  bool rereadable = false;
  // Hears about what is valid but may not be what was meant.
  std::function<void(const std::string&)> warn = nullptr;
  // How the user gives a setting, such as "alphabet" or "epsilon", for the advice in messages. The
  // value may be empty.
  std::function<std::string(std::string_view name, std::string_view value)> setting = nullptr;
  std::size_t size = 0;  // In bytes, if that is known. It only saves time.
};

// The text is copied.
Input text_input(std::string_view text, std::string name = "text");

// The path "-" is standard input.
Input file_input(const std::string& path);

}  // namespace frobenius
