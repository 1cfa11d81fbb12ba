#include "python/bindings/call.h"

#include <algorithm>

#include "support/system/machine.h"

namespace frobenius::python {

// Whatever the user allows, half of what ulimit leaves is kept back: GMP cannot survive a refusal.
Budget make_budget(const Allowance& allowance, std::function<bool()> interrupted) {
  static const std::uint64_t by_default = usable_memory() / 2;
  return Budget(
      {.memory = std::min(allowance.second.value_or(by_default), address_space_left() / 2),
       .seconds = allowance.first,
       .interrupted = std::move(interrupted)});
}

void check_signals() {
  const nb::gil_scoped_acquire locked;
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

bool SignalWatch::interrupted() {
  if (seen_ || std::this_thread::get_id() != caller_) return seen_;
  if (std::chrono::steady_clock::now() < due_) return false;
  try {
    check_signals();
  } catch (const nb::python_error&) {
    error_ = std::current_exception();
    seen_ = true;
  }
  due_ = std::chrono::steady_clock::now() + kSignalInterval;
  return seen_;
}

}  // namespace frobenius::python
