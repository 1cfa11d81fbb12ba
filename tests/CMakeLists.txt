include(GoogleTest)

file(GLOB oracle_sources CONFIGURE_DEPENDS oracle/*.cpp harness/*.cpp)
add_library(frobenius_test_kit STATIC ${oracle_sources})
frobenius_settings(frobenius_test_kit)
target_link_libraries(frobenius_test_kit
  PUBLIC frobenius::solver GTest::gmock_main nlohmann_json::nlohmann_json PkgConfig::frobenius_re2)
target_compile_definitions(frobenius_test_kit PRIVATE
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BINARY_DIR="${PROJECT_BINARY_DIR}")
target_compile_definitions(frobenius_test_kit INTERFACE SYSTEM_LAYER="${frobenius_system}")

# Tests are mostly macros, which are slow to optimize and gain little from it.
function(frobenius_test name)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  frobenius_executable(${name} ${sources})
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE frobenius_test_kit)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    TEST_FILTER -*Unsanitized* PROPERTIES LABELS ${name})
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
target_link_libraries(baseline PRIVATE $<TARGET_NAME_IF_EXISTS:frobenius_huge_pages>)
frobenius_executable(time_proof bench/time_proof.cpp)
target_link_libraries(time_proof PRIVATE frobenius::solver $<TARGET_NAME_IF_EXISTS:frobenius_huge_pages>)
frobenius_executable(soak soak/soak.cpp)
target_link_libraries(soak PRIVATE frobenius_test_kit)

foreach(release 1.0.0 1.1.0 1.2.0)
  frobenius_executable(headers_${release} released/${release}/headers.cpp)
  target_compile_options(headers_${release} PRIVATE -O0)
  target_link_libraries(headers_${release} PRIVATE frobenius::solver)
  add_test(NAME Released.headers_${release} COMMAND headers_${release})
endforeach()
if(APPLE)
  target_compile_options(headers_1.0.0 PRIVATE
    "SHELL:-include ${CMAKE_CURRENT_SOURCE_DIR}/harness/gmp_long_long.h")
endif()

# A script that is skipped if ./check has named the part that it needs as left out.
function(frobenius_script_test name part)
  add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/harness/needing.sh ${part} ${ARGN}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  # The other projects that a script builds get the tools of this one.
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 COST 100
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CMAKE_PREFIX_PATH=$ENV{CMAKE_PREFIX_PATH}")
endfunction()

frobenius_script_test(Released.replay python3
  python3 -B released/replay.py $<TARGET_FILE:frobenius>)
frobenius_script_test(Layers nothing ./layers.sh ${PROJECT_SOURCE_DIR})
frobenius_script_test(Setup nothing ./setup_test.sh ${PROJECT_SOURCE_DIR})
if(FROBENIUS_INSTALL)
  set(folders ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  frobenius_script_test(Install.package nothing install/test.sh package ${folders})
  frobenius_script_test(Install.fetch git install/test.sh fetch ${folders})
  frobenius_script_test(Install.man_page groff-base install/test.sh man_page ${folders})
  frobenius_script_test(Install.debian dpkg-dev install/test.sh debian ${folders})
  # Each of these writes the list of installed files into the build folder.
  set_tests_properties(Install.package Install.man_page Install.debian
    PROPERTIES RESOURCE_LOCK manifest)
endif()
