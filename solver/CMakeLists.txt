frobenius_library(solver
  ROOMS
    integer integer/lattice text spelling set readers readers/syntax readers/doubts engines
    engines/residuals queries checks
    checks/proof report search search/space search/work search/census search/local
  PUBLIC_HEADERS
    alphabet.h bound.h extremal.h factor.h input.h integer.h omitted.h read.h solve.h verify.h
    word_set.h)
target_link_libraries(frobenius_solver
  PUBLIC frobenius::automata frobenius::debruijn
  PRIVATE PkgConfig::frobenius_re2 PkgConfig::frobenius_utf8proc Iconv::Iconv
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
