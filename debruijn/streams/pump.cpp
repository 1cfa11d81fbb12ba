// Parallel generation. The output is cut into ranges, and with T threads, thread i makes the ranges
// i, i + T, i + 2T, … in a buffer of its own. Each thread calls the sink itself when its range is
// next, so the output does not depend on T.
#include "debruijn/streams/pump.h"

#include <condition_variable>
#include <cstdint>
#include <mutex>

#include "debruijn/streams/interleave.h"
#include "support/team.h"

namespace frobenius::debruijn {
namespace {

constexpr std::size_t kPieceLetters = std::size_t{1} << 16U;
// Seeking is cubic in the order. Past this, it would cost more than another thread gains.
constexpr std::size_t kMaxThreadedOrder = 64;

class Turns {
 public:
  // Returns false if the work has been given up.
  bool wait_for(std::uint64_t turn) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return cancelled_ || turn_ == turn; });
    return !cancelled_;
  }

  void pass() {
    const std::scoped_lock lock(mutex_);
    ++turn_;
    changed_.notify_all();
  }

  void cancel() {
    const std::scoped_lock lock(mutex_);
    cancelled_ = true;
    changed_.notify_all();
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::uint64_t turn_ = 0;
  bool cancelled_ = false;
};

// Seeking takes time cubic in the order. If that is long, it is quicker to read up to a near
// offset.
template <typename Unit>
void move_to(Stream<Unit>& stream, const mpz_class& offset, std::size_t order, Budget& budget) {
  constexpr std::size_t kSlowOrder = 200;
  constexpr std::size_t kNearOffset = 1U << 24U;
  if (order < kSlowOrder || offset == 0 || offset > kNearOffset) return stream.seek(offset, budget);
  stream.seek(0, budget);
  std::vector<Unit> skipped(kPieceLetters);
  for (std::size_t left = offset.get_ui(); left > 0; left -= std::min(left, skipped.size())) {
    stream.read(skipped.data(), std::min(left, skipped.size()));
    budget.poll();
  }
}

}  // namespace

template <typename Unit>
void pump(const Shape& shape, Glyphs<Unit> glyphs, const PumpOptions& options,
          const std::function<void(Glyphs<Unit>)>& sink, Budget& budget) {
  if (shape.letters > 1) {
    constexpr double kBytesPerLetter = 16;  // A stream holds a window in several buffers.
    budget.require(kBytesPerLetter * static_cast<double>(shape.order + shape.shift),
                   "a window of the sequence");
  }
  const auto range_bytes = static_cast<double>(options.range * sizeof(Unit));
  const bool threaded = options.threads > 1 && shape.order <= kMaxThreadedOrder &&
                        options.length > 4 * options.range &&
                        budget.fits(2 * range_bytes * options.threads);
  const unsigned threads = threaded ? options.threads : 1;
  const std::size_t range = threaded ? options.range : kPieceLetters;

  Turns turns;
  const auto work = [&](unsigned thread, Budget& own_budget) {
    const auto stream = make_interleave_stream(shape, glyphs);
    std::vector<Unit> buffer(options.length < range ? options.length.get_ui() : range);
    mpz_class left = options.length - mpz_class(thread) * range;
    for (std::uint64_t turn = thread; left > 0; turn += threads, left -= threads * range) {
      if (threaded || turn == 0) {
        move_to(*stream, options.from + options.length - left, shape.order, own_budget);
      }
      const std::size_t size = left < range ? left.get_ui() : range;
      stream->read(buffer.data(), size);
      if (!turns.wait_for(turn)) return;
      sink({buffer.data(), size});
      turns.pass();
      own_budget.set_done(turn * range + size);
      own_budget.poll();
    }
  };
  run_in_parallel(threads, budget, work, [&] { turns.cancel(); });
}

template void pump(const Shape&, Glyphs<char>, const PumpOptions&,
                   const std::function<void(Glyphs<char>)>&, Budget&);
template void pump(const Shape&, Glyphs<Letter>, const PumpOptions&,
                   const std::function<void(Glyphs<Letter>)>&, Budget&);

}  // namespace frobenius::debruijn
