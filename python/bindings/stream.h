// The library pushes long output into a sink, and Python pulls it from an iterator. Between them is
// a thread, which works only while Python waits for more.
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

  // The producer must own all that it uses. Only the time that take() waits counts as spent.
  Stream(Allowance allowance, Producer producer)
      : allowance_(std::move(allowance)), producer_(std::move(producer)) {}
  Stream(const Stream&) = delete;
  Stream(Stream&&) noexcept = default;
  Stream& operator=(const Stream&) = delete;
  Stream& operator=(Stream&&) = delete;

  ~Stream() {
    if (!channel_ || process_ != getpid()) return;
    const std::lock_guard lock(channel_->mutex);
    channel_->cancelled = true;
    channel_->changed.notify_all();
  }

  // The next items, ever more at a time. There are none at the end.
  std::vector<Item> take() {
    const Unlocked unlocked;
    if (!channel_) start();
    if (process_ != getpid()) {
      throw std::runtime_error("an iterator cannot go on in a forked process");
    }
    for (;;) {
      if (std::optional<std::vector<Item>> items = wait_a_moment()) return std::move(*items);
      unlocked.check_signals();
      check_time(allowance_, waited_.count());
    }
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
    std::atomic<bool> cancelled = false;

    void put(Item item) {
      std::unique_lock lock(mutex);
      items.push_back(std::move(item));
      if (items.size() < wanted) return;
      changed.notify_all();
      changed.wait(lock, [&] { return cancelled || items.size() < wanted; });
      if (cancelled) throw std::runtime_error("nobody is listening");
    }
  };

  void start() {
    const auto channel = std::make_shared<Channel>();
    std::thread([channel, memory = allowance_.second, producer = producer_] {
      std::exception_ptr error;
      try {
        Budget budget =
            make_budget({std::nullopt, memory}, [&] { return channel->cancelled.load(); });
        producer([&](Item item) { channel->put(std::move(item)); }, budget);
      } catch (...) {
        error = std::current_exception();
      }
      const std::lock_guard lock(channel->mutex);
      channel->error = error;
      channel->ended = true;
      channel->changed.notify_all();
    }).detach();
    channel_ = channel;
    process_ = getpid();
  }

  std::optional<std::vector<Item>> wait_a_moment() {
    if (allowance_.first && waited_.count() > *allowance_.first) return std::nullopt;
    const auto start = std::chrono::steady_clock::now();
    Channel& channel = *channel_;
    std::unique_lock lock(channel.mutex);
    channel.wanted = batch_;
    channel.changed.notify_all();
    const bool filled = channel.changed.wait_for(
        lock, kSignalInterval, [&] { return channel.ended || channel.items.size() >= batch_; });
    waited_ += std::chrono::steady_clock::now() - start;
    if (channel.items.empty() && channel.error) std::rethrow_exception(channel.error);
    if (channel.items.empty() && !channel.ended) return std::nullopt;
    if (filled) batch_ = std::min(2 * batch_, kMaxBatch);
    channel.wanted = 0;
    return std::exchange(channel.items, {});
  }

  Allowance allowance_;
  Producer producer_;
  std::shared_ptr<Channel> channel_;
  pid_t process_ = 0;
  std::size_t batch_ = 1;
  std::chrono::duration<double> waited_{0};
};

// A sink that joins the pieces of each word, and hands it on.
inline WordSink whole_words(Stream<Word>::Put put) {
  return [put = std::move(put), word = Word()](WordView piece, bool last) mutable {
    word += piece;
    if (last) put(std::exchange(word, {}));
  };
}

}  // namespace frobenius::python
