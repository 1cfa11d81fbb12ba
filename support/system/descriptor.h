// Files of the operating system. A failure throws std::system_error, which names the file.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "support/word.h"

namespace frobenius {

class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();

  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  [[nodiscard]] int get() const { return number_; }

 private:
  int number_;
};

// Fills any of the descriptors 0, 1 and 2 that is closed, so that no file opened later takes its
// place. Reading or writing it still fails.
void guard_standard_descriptors();

// Reports errno: "cannot write out.txt: No space left on device".
[[noreturn]] void throw_system_error(std::string_view action, std::string_view name);

void read_all(int descriptor, std::string_view name, const TextSink& sink);
void write_all(int descriptor, std::string_view name, std::string_view bytes);

}  // namespace frobenius
