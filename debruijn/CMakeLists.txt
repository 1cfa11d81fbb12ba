frobenius_library(debruijn
  ROOMS streams tours
  PUBLIC_HEADERS check.h count.h generate.h shape.h)
target_link_libraries(frobenius_debruijn PUBLIC frobenius::support)
