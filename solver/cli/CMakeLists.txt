find_package(Boost 1.74 REQUIRED COMPONENTS program_options CONFIG)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "(main|huge_pages)\\.cpp$")
add_library(frobenius_cli STATIC ${sources})
frobenius_settings(frobenius_cli)
target_compile_definitions(frobenius_cli PRIVATE FROBENIUS_VERSION="${PROJECT_VERSION}")
target_link_libraries(frobenius_cli
  PUBLIC frobenius::solver
  PRIVATE Boost::program_options ${frobenius_fmt} nlohmann_json::nlohmann_json)

frobenius_executable(frobenius main.cpp)
target_link_libraries(frobenius PRIVATE frobenius_cli)
target_link_options(frobenius PRIVATE ${frobenius_runtime_flags})
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(mallinfo2 malloc.h FROBENIUS_HAS_GLIBC_MALLOC)
if(FROBENIUS_HAS_GLIBC_MALLOC AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  target_sources(frobenius PRIVATE huge_pages.cpp)
  set_source_files_properties(huge_pages.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

frobenius_executable(frobenius-manual manual_main.cpp)
target_link_libraries(frobenius-manual PRIVATE frobenius_cli)
set(manual ${PROJECT_BINARY_DIR}/frobenius.1 ${PROJECT_BINARY_DIR}/frobenius.bash)
add_custom_command(OUTPUT ${manual} COMMAND frobenius-manual ${manual} DEPENDS frobenius-manual)
# Everything that is installed, and none of the tests.
add_custom_target(programs ALL DEPENDS frobenius ${manual})

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_FOUND)
  frobenius_executable(frobenius-mpi mpi_main.cpp)
  target_link_libraries(frobenius-mpi PRIVATE frobenius_cli MPI::MPI_CXX)
  add_dependencies(programs frobenius-mpi)
endif()
