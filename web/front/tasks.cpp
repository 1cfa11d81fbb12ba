#include "web/front/tasks.h"

#include <fmt/format.h>

#include <new>
#include <utility>

#include "solver/queries/set_text.h"
#include "solver/report/answer.h"
#include "solver/report/extremal.h"
#include "solver/report/factoring.h"
#include "solver/report/semigroup.h"
#include "solver/report/verification.h"
#include "solver/text/decoder.h"
#include "support/error.h"
#include "support/numbers.h"
#include "support/progress_text.h"
#include "web/front/figures.h"

namespace frobenius::web {
namespace {

constexpr report::Abridgement kAbridgement = {
    2000, "the JSON has them all",
    "too long to show; the JSON has it up to 100,000 letters, and the program prints any"};

// Text is copied several times on its way to the page, where the budget does not see it.
constexpr double kCopies = 8;

class Task {
 public:
  Task(const Question& question, Reply& reply, Budget& budget)
      : question_(question), reply_(reply), budget_(budget), form_(question, reply, budget) {}

  void run() {
    show_file();
    const std::string task = question_.field("task");
    if (task == "factor") return factor_word();
    if (task == "extremal") return build_extremal();
    if (task == "integers") return solve_integers();
    solve_set();
  }

 private:
  void solve_set() {
    const WordSet set = form_.set();
    const Verification verification =
        verify(set, solve_to_verify(set, {.partial = true}, budget_), {}, budget_);
    Result result = result_of(set, verification);
    result.downloads = {json_download([&](report::Stream& out) {
      write_json(out, report::verified_answer_json(set, verification));
    })};
    reply_.send(result);
    draw(set, verification.answer);
    offer_set(set);
  }

  void factor_word() {
    constexpr std::size_t kMostFactors = 2000;
    const WordSet set = form_.set();
    const report::Factoring factoring = report::factoring_of(
        set, [&] { return form_.word(set.alphabet()); },
        [&](const std::string& message) { reply_.warn(message); }, budget_);
    Result result{.read = report::set_rows(set),
                  .answer = {report::factoring_row(factoring, kMostFactors)}};
    factoring.list_factors([&](WordView factor, bool /*last*/) {
      if (result.factors.size() == kMostFactors) return;
      result.factors.push_back(set.alphabet().spell(factor));
    });
    result.downloads = {
        json_download([&](report::Stream& out) { write_factoring_json(out, set, factoring); })};
    reply_.send(result);
  }

  void build_extremal() {
    constexpr auto kMembers = report::Members::kImplied;
    const std::size_t m = form_.length("m");
    const std::size_t n = form_.length("n");
    const Extremal extremal(form_.alphabet().value_or(Alphabet::standard(2)), m, n, {}, budget_);
    const Alphabet& alphabet = extremal.alphabet();
    budget_.require(kCopies * bytes_of<char>(extremal.removed_count() * n) *
                        static_cast<double>(alphabet.text().size()) /
                        static_cast<double>(alphabet.size()),
                    "writing the set");
    const WordSet set = extremal.set(budget_);
    const std::optional<Verification> verification =
        verify(extremal, solve_to_verify(set, {.partial = true}, budget_), budget_);
    Result result = result_of(set, *verification);
    result.downloads = {json_download([&](report::Stream& out) {
                          write_extremal_json(out, extremal, verification, kMembers, budget_);
                        }),
                        {"The set", "set.txt", reply_.written([&](report::Stream& out) {
                           write_extremal_set(out, extremal, kMembers, budget_);
                         })}};
    reply_.send(result);
    draw(set, verification->answer);
  }

  void solve_integers() {
    const std::vector<mpz_class> generators = form_.generators();
    const report::SemigroupQuestion asked = {.invariants = form_.has("invariants"),
                                             .represent = form_.natural("sum"),
                                             .for_reader = true};
    const report::SemigroupSummary summary = summarize_semigroup(generators, asked, budget_);
    if (summary.details) {
      const double digits = log2_of(summary.multiples_from.value_or(0) + 1) / 3 + 4;
      budget_.require(
          kCopies * digits * static_cast<double>(summary.details->pseudo_frobenius.size()),
          "writing the pseudo-Frobenius numbers");
    }
    Result result{.answer = semigroup_rows(summary)};
    result.downloads = {
        json_download([&](report::Stream& out) { write_json(out, semigroup_json(summary)); })};
    reply_.send(result);
  }

  // The text of a small file goes into the box, where it can be edited.
  void show_file() {
    constexpr std::size_t kMostBytes = 200'000;
    if (question_.file && question_.file->size <= kMostBytes) {
      reply_.say("source", text::decode(*question_.file, budget_));
    }
  }

  [[nodiscard]] Result result_of(const WordSet& set, const Verification& verification) const {
    // The page has no field for a claim, so it does not say that none was made.
    std::vector<Check> checks = verification.checks;
    std::erase_if(checks, [&](const Check& check) {
      return check.name == "claim" && check.status == Check::Status::kSkipped &&
             !verification.claim_unchecked;
    });
    return {.read = report::set_rows(set),
            .answer = report::answer_rows(set, verification.answer, kAbridgement),
            .checks = report::check_rows(checks) + report::proofs_row(verification),
            .conclusion = report::conclusion_row(verification, !reply_.warnings().empty())};
  }

  [[nodiscard]] Download json_download(const std::function<void(report::Stream&)>& write) const {
    return {"The JSON", "answer.json", reply_.written(write)};
  }

  // As a set file, which shows how it was read.
  void offer_set(const WordSet& set) {
    try {
      Budget brief = budget_.renewed(1);
      std::string text = queries::set_text(set, brief);
      brief.require(kCopies * bytes_of<char>(text.size()));
      reply_.send({"The set", "set.txt", std::move(text)});
    } catch (const std::runtime_error& obstacle) {
      reply_.say("note", fmt::format("There is no set file to save: {}.", obstacle.what()));
    }
  }

  void draw(const WordSet& set, const Answer& answer) {
    if (answer.cofinite() && answer.longest_length < 0) return;
    constexpr double kSeconds = 3;
    for (const auto& [name, send] :
         {std::pair{"chart", &send_chart}, {"automaton", &send_automaton}}) {
      try {
        Budget brief = budget_.renewed(kSeconds);
        send(set, answer, reply_, brief);
      } catch (const LimitError& limit) {
        reply_.say("note", fmt::format("The {} is not drawn: {}.", name, limit.what()));
      }
    }
  }

  const Question& question_;
  Reply& reply_;
  Budget& budget_;
  Form form_;
};

}  // namespace

void answer(const Question& question, Reply& reply) {
  ProgressText progress_text;
  const auto show_progress = [&](const Progress& progress) {
    if (const auto line = progress_text.line_for(progress)) reply.say("progress", *line);
  };
  Budget budget({.memory = question.memory, .progress = show_progress});
  try {
    Task(question, reply, budget).run();
  } catch (const InputError& error) {
    reply.say("error", error.what());
  } catch (const LimitError& error) {
    const bool can_be_raised = error.kind() == LimitError::Kind::kMemory;
    reply.say(
        "limit",
        fmt::format("{}{}", error.what(),
                    can_be_raised ? " (raise the limit under 'Memory', or use the program)" : ""));
  } catch (const std::bad_alloc&) {
    reply.say("limit", kNoMoreMemory);
  } catch (const std::exception& error) {
    reply.say("error", fmt::format("internal error, please report it: {}", error.what()));
  }
}

}  // namespace frobenius::web
