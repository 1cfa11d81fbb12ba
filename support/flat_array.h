// A growing array for tables whose final size nobody knows. It grows by realloc, which remaps the
// pages of a large block where std::vector would copy them. So it never holds two copies, and a
// computation can use all of its memory budget instead of half.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <type_traits>
#include <utility>

namespace frobenius {

template <typename T>
class FlatArray {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  FlatArray() = default;
  FlatArray(FlatArray&& other) noexcept { swap(other); }
  FlatArray& operator=(FlatArray&& other) noexcept {
    swap(other);
    return *this;
  }
  FlatArray(const FlatArray&) = delete;
  FlatArray& operator=(const FlatArray&) = delete;
  ~FlatArray() { std::free(data_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] T* data() { return data_; }
  [[nodiscard]] const T* data() const { return data_; }
  T& operator[](std::size_t i) { return data_[i]; }
  const T& operator[](std::size_t i) const { return data_[i]; }

  // Adds `count` elements, not initialized, and returns the first.
  T* extend(std::size_t count) {
    if (size_ + count > capacity_ || data_ == nullptr) grow(size_ + count);
    size_ += count;
    return data_ + size_ - count;
  }

  void reserve(std::size_t count) {
    if (count > capacity_) grow(count);
  }

  void push_back(T value) { *extend(1) = value; }

 private:
  void swap(FlatArray& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  void grow(std::size_t needed) {
    constexpr std::size_t kLeastGrowth = 1 + 512 / sizeof(T);
    const std::size_t capacity = needed + std::max(needed / 2, kLeastGrowth);
    void* moved = std::realloc(data_, capacity * sizeof(T));
    if (moved == nullptr) throw std::bad_alloc();
    data_ = static_cast<T*>(moved);
    capacity_ = capacity;
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace frobenius
