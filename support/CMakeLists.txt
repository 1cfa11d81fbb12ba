frobenius_library(support
  ROOMS system
  PUBLIC_HEADERS budget.h error.h word.h)
string(REGEX REPLACE "macos|wasm" posix files ${frobenius_system})
target_sources(frobenius_support PRIVATE
  system/${frobenius_system}/resources.cpp system/${files}/files.cpp)
target_link_libraries(frobenius_support PUBLIC PkgConfig::frobenius_gmp PRIVATE Threads::Threads)

# This replaces operator new, so only the program links it. The sanitizers have their own allocator.
if(FROBENIUS_PROGRAM AND frobenius_system STREQUAL "linux"
   AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  include(CheckCXXSymbolExists)
  check_cxx_symbol_exists(mallinfo2 malloc.h FROBENIUS_HAS_GLIBC_MALLOC)
  if(FROBENIUS_HAS_GLIBC_MALLOC)
    add_library(frobenius_huge_pages OBJECT system/linux/huge_pages.cpp)
    frobenius_settings(frobenius_huge_pages)
  endif()
endif()
