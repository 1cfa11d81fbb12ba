#include <atomic>
#include <stdexcept>
#include <thread>

#include "support/format.h"
#include "support/graphviz.h"
#include "support/numbers.h"
#include "support/team.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

TEST(Budget, StopsAtItsDeadlineAndSaysHowFarItGot) {
  Budget limited({.seconds = 0.01});
  limited.begin("counting", "sheep");
  limited.set_done(1234);
  const auto spin = [&] {
    while (true) limited.tick();
  };
  EXPECT_EQ(message_of<LimitError>(spin),
            "the time limit of 0.01 s was reached while counting, after 1,234 sheep");
}

TEST(Budget, PausesAtEachLookAndKeepsItsLimits) {
  int pauses = 0;
  const Budget limited({.interrupted = [&] { return pauses == 3; }});
  Budget pausing = limited.with_pauses([&] { ++pauses; });
  pausing.poll();
  pausing.poll();
  EXPECT_EQ(message_of<LimitError>([&] { pausing.poll(); }), "interrupted");
  EXPECT_EQ(pauses, 3);
}

TEST(Budget, SeesMemoryThatNobodyReported) {
  Budget limited({.memory = 20U << 20U});
  std::vector<std::string> hoard;
  const auto grow = [&] {
    while (hoard.size() < 1000) {
      hoard.emplace_back(1U << 20U, 'x');
      limited.poll();
    }
  };
  EXPECT_THAT(message_of<LimitError>(grow), HasSubstr("memory limit of 20 MB"));
}

TEST(Budget, RefusesWhatCannotFitBeforehand) {
  const Budget limited({.memory = 1U << 30U});
  EXPECT_EQ(message_of<LimitError>([&] { limited.require(0x1p32, "a table", "try less"); }),
            "a table needs 4 GB of memory, and the memory limit is 1 GB; try less");
  EXPECT_TRUE(limited.fits(1 << 20));
  EXPECT_FALSE(budget().fits(rough_power(2, 5000)));
  EXPECT_THROW(require_number(1e10, "it", budget()), LimitError);
}

TEST(Format, NumbersAndQuotes) {
  EXPECT_EQ(group_digits(999), "999");
  EXPECT_EQ(group_digits(1000000), "1,000,000");
  EXPECT_EQ(format_bytes(1536), "1.5 KB");
  EXPECT_EQ(quote("a\033b"), "'a\\x1bb'");
  EXPECT_EQ(quote(std::string(59, 'a') + "ééé"), "'" + std::string(59, 'a') + "é...'");
  EXPECT_EQ(dot_string(R"(\N"&lt;)"), R"("\\N\"&amp;lt;")");
}

TEST(Random, IsUniformOnLargeBounds) {
  Random random(1);
  const mpz_class third = power(2, 130);
  std::vector<int> hits(3);
  for (int i = 0; i < 3000; ++i) ++hits.at(mpz_class(random.big_below(3 * third) / third).get_ui());
  for (const int count : hits) EXPECT_NEAR(count, 1000, 100);
}

TEST(Parallel, CancelsTheOthersAndRethrows) {
  std::atomic<bool> cancelled = false;
  const auto work = [&](unsigned thread, Budget& /*own*/) {
    if (thread == 2) throw std::runtime_error("boom");
    while (!cancelled) std::this_thread::yield();
  };
  EXPECT_EQ(message_of<std::runtime_error>(
                [&] { run_in_parallel(3, budget(), work, [&] { cancelled = true; }); }),
            "boom");
}

}  // namespace
}  // namespace frobenius::test
