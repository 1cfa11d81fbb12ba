// Threads that stay, for work that comes in many short rounds.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace frobenius {

class Team {
 public:
  // The calling thread is member 0. If the system allows fewer threads, the team is smaller.
  explicit Team(unsigned members);
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team();

  [[nodiscard]] unsigned size() const { return static_cast<unsigned>(others_.size()) + 1; }

  // Runs work(member) on all members at once. An exception is thrown again when all have returned.
  void run(const std::function<void(unsigned)>& work);

 private:
  void serve(unsigned member);
  void take_part(unsigned member);

  std::mutex mutex_;
  std::condition_variable started_;
  std::condition_variable ended_;
  const std::function<void(unsigned)>* work_ = nullptr;  // Null when the team is dismissed.
  std::atomic<std::uint64_t> round_ = 0;                 // These two change only under the lock.
  std::atomic<unsigned> busy_ = 0;
  std::exception_ptr failure_;
  std::vector<std::thread> others_;
};

}  // namespace frobenius
