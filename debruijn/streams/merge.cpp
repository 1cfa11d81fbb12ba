// Merges strands of text. Short blocks are placed several at a time by byte shuffles.
#include "debruijn/streams/merge.h"

#include <array>

#include "debruijn/streams/expand.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace frobenius::debruijn {
namespace {

#ifdef __x86_64__
constexpr std::size_t kVectorBytes = 16;

// One shuffle for each strand puts its letters of several steps in place, and zeros between them.
[[gnu::target("avx2")]] void merge_avx2(BlockRun<char> first, BlockRun<char> second,
                                        std::size_t steps, char* out) {
  constexpr char kZero = -1;  // The index for which a shuffle writes a zero.
  const std::size_t shift = first.block + second.block;
  std::array<char, kVectorBytes> of_first{};
  std::array<char, kVectorBytes> of_second{};
  std::size_t firsts = 0;
  for (std::size_t i = 0; i < kVectorBytes; ++i) {
    const bool is_first = i % shift < first.block;
    of_first[i] = is_first ? static_cast<char>(firsts) : kZero;
    of_second[i] = is_first ? kZero : static_cast<char>(i - firsts);
    if (is_first) ++firsts;
  }
  const auto load = [](const char* from) {
    return _mm_loadu_si128(reinterpret_cast<const __m128i*>(from));
  };
  const std::size_t at_once = kVectorBytes / shift;
  for (std::size_t step = 0; step < steps; step += at_once) {
    const __m128i merged = _mm_or_si128(
        _mm_shuffle_epi8(load(first.text + step * first.block), load(of_first.data())),
        _mm_shuffle_epi8(load(second.text + step * second.block), load(of_second.data())));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(out + step * shift), merged);
  }
}
#endif

}  // namespace

void merge_blocks(BlockRun<char> first, BlockRun<char> second, std::size_t steps, char* out) {
#ifdef __x86_64__
  if (first.block + second.block <= kVectorBytes && best_instructions() == Instructions::kAvx2) {
    merge_avx2(first, second, steps, out);
    return;
  }
#endif
  merge_blocks<char>(first, second, steps, out);
}

}  // namespace frobenius::debruijn
