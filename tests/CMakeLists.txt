find_package(GTest REQUIRED CONFIG)
include(GoogleTest)

file(GLOB oracle_sources CONFIGURE_DEPENDS oracle/*.cpp harness/*.cpp)
add_library(frobenius_test_kit STATIC ${oracle_sources})
frobenius_settings(frobenius_test_kit)
target_link_libraries(frobenius_test_kit
  PUBLIC frobenius::solver GTest::gmock_main nlohmann_json::nlohmann_json PkgConfig::frobenius_re2)
target_compile_definitions(frobenius_test_kit PRIVATE
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BINARY_DIR="${PROJECT_BINARY_DIR}")

# Tests are mostly macros, which are slow to optimize and gain little from it.
function(frobenius_test name)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  frobenius_executable(${name} ${sources})
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE frobenius_test_kit)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    TEST_FILTER -*Unsanitized*)
  # The sanitizers cannot work under a memory cap, or with MPI.
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    TEST_FILTER *Unsanitized* PROPERTIES LABELS unsanitized)
endfunction()

frobenius_test(library_tests support debruijn automata)
file(GLOB solver_rooms CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} solver/*)
list(REMOVE_ITEM solver_rooms solver/cli)
frobenius_test(solver_tests ${solver_rooms})
frobenius_test(thread_tests threads)
frobenius_test(cli_tests solver/cli)
add_dependencies(cli_tests programs attain_bound longest_word)

frobenius_executable(baseline bench/baseline.cpp)
frobenius_executable(time_proof bench/time_proof.cpp)
target_link_libraries(time_proof PRIVATE frobenius::solver)
frobenius_executable(soak soak/soak.cpp)
target_link_libraries(soak PRIVATE frobenius_test_kit)

foreach(release 1.0.0 1.1.0)
  frobenius_executable(headers_${release} released/${release}/headers.cpp)
  target_compile_options(headers_${release} PRIVATE -O0)
  target_link_libraries(headers_${release} PRIVATE frobenius::solver)
  add_test(NAME Released.headers_${release} COMMAND headers_${release})
endforeach()
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
add_test(NAME Released.replay COMMAND Python3::Interpreter -B
  ${CMAKE_CURRENT_SOURCE_DIR}/released/replay.py $<TARGET_FILE:frobenius>)
set_tests_properties(Released.replay PROPERTIES COST 50)

add_test(NAME Layers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layers.sh ${PROJECT_SOURCE_DIR})
if(FROBENIUS_INSTALL)
  foreach(way package fetch)
    add_test(NAME Install.${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/test.sh
      ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    set_tests_properties(Install.${way} PROPERTIES COST 100)
  endforeach()
endif()
