// Expands packed letters to text, with AVX2 shuffles where the processor has them, and otherwise
// with a table of the text of each byte.
#include "debruijn/streams/expand.h"

#include <cassert>
#include <cstring>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace frobenius::debruijn {
namespace {

#ifdef __x86_64__
// Makes 32 letters at a time. Each byte of the vector fetches the byte that holds its letter, masks
// the letter's bits, folds the high half onto the low one, and looks the glyph up. A letter x thus
// arrives as x, or shifted left within four bits, and the table has its glyph in all those places.
template <unsigned kBits>
[[gnu::target("avx2")]] void expand_avx2(std::span<const PackedWord> words,
                                         const std::array<char, 16>& glyphs, char* out) {
  static constexpr auto kPattern = [] {
    std::array<std::array<char, 32>, 2> pattern{};
    for (unsigned i = 0; i < 32; ++i) {
      pattern[0][i] = static_cast<char>(7 - i * kBits / 8);
      pattern[1][i] = static_cast<char>(((1U << kBits) - 1) << (8 - kBits - i * kBits % 8));
    }
    return pattern;
  }();
  const __m256i source = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(kPattern[0].data()));
  const __m256i mask = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(kPattern[1].data()));
  const __m256i low_half = _mm256_set1_epi8(0x0F);
  const __m256i table =
      _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(glyphs.data())));
  for (const PackedWord word : words) {
    for (unsigned done = 0; done == 0 || done < word.letters; done += 32) {
      const __m256i bits = _mm256_set1_epi64x(static_cast<std::int64_t>(word.bits << done));
      const __m256i masked = _mm256_and_si256(_mm256_shuffle_epi8(bits, source), mask);
      const __m256i folded = _mm256_or_si256(masked, _mm256_srli_epi16(masked, 4));
      const __m256i text = _mm256_shuffle_epi8(table, _mm256_and_si256(folded, low_half));
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(out + done), text);
    }
    out += word.letters;
  }
}
#endif

}  // namespace

Instructions best_instructions() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return Instructions::kAvx2;
#endif
  return Instructions::kPortable;
}

Expander::Expander(std::string_view glyphs, Instructions instructions)
    : letter_bits_(glyphs.size() == 2 ? 1 : 2), instructions_(instructions) {
  assert(glyphs.size() == 2 || glyphs.size() == 4);
  for (std::size_t letter = 0; letter < glyphs.size(); ++letter) {
    for (unsigned shift = 0; shift < 4; shift += letter_bits_) {
      glyphs_[letter << shift] = glyphs[letter];
    }
  }
  for (unsigned byte = 0; byte < text_of_byte_.size(); ++byte) {
    for (unsigned i = 0; i < 8 / letter_bits_; ++i) {
      text_of_byte_[byte][i] = glyphs[(byte >> (8 - letter_bits_ * (i + 1))) % glyphs.size()];
    }
  }
}

void Expander::expand(std::span<const PackedWord> words, char* out) const {
#ifdef __x86_64__
  if (instructions_ == Instructions::kAvx2) {
    const auto expand_all = letter_bits_ == 1 ? expand_avx2<1> : expand_avx2<2>;
    expand_all(words, glyphs_, out);
    return;
  }
#endif
  const unsigned letters_per_byte = 8 / letter_bits_;
  for (PackedWord word : words) {
    for (std::size_t done = 0; done < word.letters; done += letters_per_byte) {
      std::memcpy(out + done, text_of_byte_[word.bits >> 56U].data(), 8);
      word.bits <<= 8U;
    }
    out += word.letters;
  }
}

}  // namespace frobenius::debruijn
