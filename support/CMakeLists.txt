frobenius_library(support
  ROOMS system
  PUBLIC_HEADERS budget.h error.h word.h)
target_link_libraries(frobenius_support PUBLIC PkgConfig::frobenius_gmp PRIVATE Threads::Threads)
