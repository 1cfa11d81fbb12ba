// Reads the fields of the page's form, each with the reader that the program uses for it.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solver/input.h"
#include "solver/word_set.h"
#include "web/front/reply.h"

namespace frobenius::web {

// The question as the page sends it.
struct Question {
  std::function<std::string(const std::string& name)> field;  // Empty if it was left blank.
  std::optional<Input> file;                                  // It stands in for the field "set".
  std::uint64_t memory;
};

class Form {
 public:
  Form(const Question& question, Reply& reply, Budget& budget)
      : question_(question), reply_(reply), budget_(budget) {}

  [[nodiscard]] WordSet set() const;
  [[nodiscard]] std::optional<Alphabet> alphabet() const;
  [[nodiscard]] Word word(const Alphabet& alphabet) const;
  [[nodiscard]] std::vector<mpz_class> generators() const;
  [[nodiscard]] std::size_t length(const std::string& name) const;
  [[nodiscard]] std::optional<mpz_class> natural(const std::string& name) const;
  [[nodiscard]] bool has(const std::string& name) const { return !trimmed(name).empty(); }

 private:
  [[nodiscard]] std::string trimmed(const std::string& name) const;
  [[nodiscard]] Input input(const std::string& name) const;
  [[nodiscard]] Input watched(Input input) const;
  [[noreturn]] void reject(const std::string& name, std::string_view expected) const;

  const Question& question_;
  Reply& reply_;
  Budget& budget_;
};

}  // namespace frobenius::web
