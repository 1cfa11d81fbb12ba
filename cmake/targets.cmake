# Settings that every target of the project has.
function(frobenius_settings target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wimplicit-fallthrough
    # GCC 12 reports overlaps that are not there in std::string, and takes the files of a unity
    # build for headers.
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-subobject-linkage>"
    # Effort is estimated in floating point, and decides which method answers. A fused multiply-add,
    # as on ARM, would round otherwise, and an answer should not depend on the processor.
    -ffp-contract=off)
endfunction()

# The library frobenius::<name>, of the sources in this folder and in its ROOMS. Its PUBLIC_HEADERS
# are installed, and so are promised for good.
function(frobenius_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "ROOMS;PUBLIC_HEADERS")
  list(TRANSFORM arg_ROOMS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp ${patterns})
  add_library(frobenius_${name} STATIC ${sources})
  add_library(frobenius::${name} ALIAS frobenius_${name})
  frobenius_settings(frobenius_${name})
  target_sources(frobenius_${name} PUBLIC
    FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES ${arg_PUBLIC_HEADERS})
  set_target_properties(frobenius_${name} PROPERTIES
    EXPORT_NAME ${name}
    POSITION_INDEPENDENT_CODE ON)
  # Without this, position-independent code may not inline one function of a library into another.
  if(NOT APPLE AND NOT EMSCRIPTEN)
    target_compile_options(frobenius_${name} PRIVATE -fno-semantic-interposition)
  endif()
  if(FROBENIUS_FUZZ)  # Enough to guide a fuzzer, and cheap enough to run the other tests with.
    target_compile_options(frobenius_${name} PRIVATE
      -fsanitize-coverage=inline-8bit-counters,pc-table)
  endif()
  target_link_libraries(frobenius_${name} PRIVATE ${frobenius_fmt})
endfunction()

function(frobenius_executable name)
  add_executable(${name} ${ARGN})
  frobenius_settings(${name})
endfunction()
