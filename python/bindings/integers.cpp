#include "python/bindings/bindings.h"
#include "python/bindings/stream.h"
#include "solver/integer.h"

namespace frobenius::python {
namespace {

Semigroup make_semigroup(const std::vector<std::string>& generators, const Allowance& allowance) {
  return call_aside(allowance, [generators](Budget& budget) {
    std::vector<mpz_class> numbers;
    numbers.reserve(generators.size());
    for (const std::string& digits : generators) numbers.push_back(number(digits, budget));
    return Semigroup(std::move(numbers), budget);
  });
}

// A method that takes only a budget.
template <auto kMethod>
auto ask(const Semigroup& semigroup, const Allowance& allowance) {
  return call_aside(allowance,
                    [semigroup](Budget& budget) { return (semigroup.*kMethod)(budget); });
}

auto represent(const Semigroup& semigroup, const std::string& digits, const Allowance& allowance) {
  return call_aside(allowance, [=](Budget& budget) {
    return semigroup.represent(number(digits, budget), budget);
  });
}

Stream<mpz_class> gaps(const Semigroup& semigroup, const Allowance& allowance) {
  return {allowance, [semigroup](const Stream<mpz_class>::Put& put, Budget& budget) {
            semigroup.gaps(put, budget);
          }};
}

Stream<mpz_class> apery(const Semigroup& semigroup, const std::string& digits,
                        const Allowance& allowance) {
  return {allowance, [=](const Stream<mpz_class>::Put& put, Budget& budget) {
            semigroup.apery_of(number(digits, budget), put, budget);
          }};
}

}  // namespace

void bind_integers(nb::module_& module) {
  nb::class_<Semigroup>(module, "Semigroup")
      .def("gcd", &Semigroup::gcd)
      .def("frobenius", &Semigroup::frobenius)
      .def("genus", &Semigroup::genus)
      .def("minimal_generators", ask<&Semigroup::minimal_generators>)
      .def("pseudo_frobenius", ask<&Semigroup::pseudo_frobenius>)
      .def("multiples_from", ask<&Semigroup::multiples_from>)
      .def("represent", represent)
      .def("gaps", gaps)
      .def("apery", apery);
  module.def("semigroup", make_semigroup);
}

}  // namespace frobenius::python
