// WebAssembly has no resident size, and its memory never shrinks. So the allocator is wrapped here,
// and the bytes that it has handed out are counted. There is only one thread.
#include <emscripten/heap.h>
#include <malloc.h>

#include <algorithm>
#include <cstdlib>

#include "support/system/native.h"

namespace {

// The C library allocates a few blocks past the wrappers, so this may fall a little below zero.
std::int64_t allocated_bytes = 0;

std::int64_t bytes_in(void* block) { return static_cast<std::int64_t>(malloc_usable_size(block)); }

void* counted_block(void* block) {
  allocated_bytes += bytes_in(block);
  return block;
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the names are the C library's.
extern "C" {

void* malloc(std::size_t size) { return counted_block(emscripten_builtin_malloc(size)); }

void* calloc(std::size_t count, std::size_t size) {
  return counted_block(emscripten_builtin_calloc(count, size));
}

void* aligned_alloc(std::size_t alignment, std::size_t size) {
  return counted_block(emscripten_builtin_memalign(alignment, size));
}

void* realloc(void* block, std::size_t size) {
  const std::int64_t before = bytes_in(block);
  void* moved = emscripten_builtin_realloc(block, size);
  if (moved != nullptr) allocated_bytes -= before;
  return counted_block(moved);
}

void free(void* block) {
  allocated_bytes -= bytes_in(block);
  emscripten_builtin_free(block);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

namespace frobenius::native {

std::uint64_t resident_bytes() { return std::max<std::int64_t>(allocated_bytes, 0); }

std::uint64_t mapped_bytes(int /*resource*/) { return emscripten_get_heap_size(); }

void return_freed_memory() {}

void share_one_heap() {}

GroupLimits imposed_limits() { return {}; }

}  // namespace frobenius::native
