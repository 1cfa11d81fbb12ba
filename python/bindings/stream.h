// The library pushes long output into a sink, and Python pulls it from an iterator. Between them is
// a thread, which works only while Python waits for more.
//
// Ctrl-C can be raised between any two steps of Python code, and would lose what that code held. So
// an item stays in the stream until next() returns it, and no Python code runs after it has left.
#pragma once

#include <unistd.h>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <stdexcept>
#include <vector>

#include "python/bindings/call.h"

namespace frobenius::python {

template <typename Item>
class Stream {
 public:
  using Put = std::function<void(Item)>;
  using Producer = std::function<void(const Put&, Budget&)>;

  // The producer must own all that it uses. Only the time that next() waits counts as spent.
  Stream(const Allowance& allowance, Producer producer)
      : allowance_(allowance), producer_(std::move(producer)) {}
  Stream(const Stream&) = delete;
  Stream(Stream&&) noexcept = default;
  Stream& operator=(const Stream&) = delete;
  Stream& operator=(Stream&&) = delete;

  ~Stream() {
    if (!channel_ || process_ != getpid()) return;
    const std::scoped_lock lock(channel_->mutex);
    channel_->job.cancel();
    channel_->changed.notify_all();
  }

  // Python's function turns a list of items into the list of what next() is to give.
  void set_decoder(nb::object decoder) { decoder_ = std::move(decoder); }

  // Several threads may call this. The interpreter's lock guards `ready_`.
  nb::object next() {
    while (given_ == ready_.size()) {
      if (channel_ && process_ != getpid()) {
        throw std::runtime_error("an iterator cannot go on in a forked process");
      }
      const std::unique_lock turn = wait_for_turn();
      if (given_ == ready_.size()) refill();
    }
    return ready_[given_++];
  }

 private:
  static constexpr std::size_t kMaxBatch = 1024;

  struct Channel {
    std::mutex mutex;
    std::condition_variable changed;
    std::vector<Item> items;
    std::size_t wanted = 0;
    bool ended = false;
    std::exception_ptr error;
    Job job;

    void put(Item item) {
      std::unique_lock lock(mutex);
      items.push_back(std::move(item));
      if (items.size() < wanted) return;
      changed.notify_all();
      changed.wait(lock, [&] { return job.is_cancelled() || items.size() < wanted; });
      if (job.is_cancelled()) throw std::runtime_error("nobody is listening");
    }
  };

  std::unique_lock<std::timed_mutex> wait_for_turn() {
    std::unique_lock turn(*turn_, std::try_to_lock);
    if (turn) return turn;
    Unlocked unlocked;
    for (Job none; !turn.try_lock_for(kSignalInterval);) unlocked.attend(none);
    return turn;
  }

  void refill() {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    if (taken_.empty()) take();
    if (taken_.empty()) throw nb::stop_iteration();
    const nb::object items = nb::cast(taken_);
    ready_ = nb::cast<nb::list>(decoder_.is_valid() ? decoder_(items) : items);
    given_ = 0;
    taken_.clear();
  }

  // Takes the next items, ever more at a time. There are none at the end.
  void take() {
    if (!channel_) start();
    Unlocked unlocked;
    while (!wait_a_moment()) {
      unlocked.attend(channel_->job);
      check_time(allowance_, waited_.count());
    }
    unlocked.finish();
  }

  void start() {
    const auto channel = std::make_shared<Channel>();
    const Allowance untimed{std::nullopt, allowance_.memory, allowance_.threads};
    start_thread([channel, untimed, producer = producer_] {
      std::exception_ptr error;
      try {
        Budget budget = channel->job.budget(untimed);
        producer([&](Item item) { channel->put(std::move(item)); }, budget);
      } catch (...) {
        error = std::current_exception();
      }
      const std::scoped_lock lock(channel->mutex);
      channel->error = error;
      channel->ended = true;
      channel->changed.notify_all();
    });
    channel_ = channel;
    process_ = getpid();
  }

  // Returns whether that brought items, or the end.
  bool wait_a_moment() {
    if (allowance_.seconds && waited_.count() > *allowance_.seconds) return false;
    const auto start = std::chrono::steady_clock::now();
    Channel& channel = *channel_;
    std::unique_lock lock(channel.mutex);
    channel.wanted = batch_;
    channel.changed.notify_all();
    const bool filled = channel.changed.wait_for(
        lock, kSignalInterval, [&] { return channel.ended || channel.items.size() >= batch_; });
    waited_ += std::chrono::steady_clock::now() - start;
    if (channel.items.empty() && channel.error) std::rethrow_exception(channel.error);
    if (channel.items.empty() && !channel.ended) return false;
    if (filled) batch_ = std::min(2 * batch_, kMaxBatch);
    channel.wanted = 0;
    taken_ = std::exchange(channel.items, {});
    return true;
  }

  Allowance allowance_;
  Producer producer_;
  std::shared_ptr<Channel> channel_;
  pid_t process_ = 0;
  std::size_t batch_ = 1;
  std::chrono::duration<double> waited_{0};
  std::unique_ptr<std::timed_mutex> turn_ = std::make_unique<std::timed_mutex>();  // To refill.
  std::vector<Item> taken_;  // From the producer, and not yet in `ready_`.
  nb::object decoder_;
  nb::list ready_;
  std::size_t given_ = 0;  // So many of those have been returned.
};

// A sink that joins the pieces of each word, and hands it on.
inline WordSink whole_words(Stream<Word>::Put put) {
  return [put = std::move(put), word = Word()](WordView piece, bool last) mutable {
    word += piece;
    if (last) put(std::exchange(word, {}));
  };
}

}  // namespace frobenius::python
