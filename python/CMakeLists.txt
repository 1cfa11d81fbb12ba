# The Python module. pip builds this, as pyproject.toml says; the C++ build does not use it.
cmake_minimum_required(VERSION 3.25)
project(frobenius_python LANGUAGES CXX)

set(CMAKE_UNITY_BUILD ON CACHE BOOL "")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 20 CACHE STRING "")
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

# The libraries list what they miss after this, so that one message has it all.
find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  set(frobenius_also_missing "the headers of Python (python3-dev)")
endif()
add_subdirectory(.. libraries EXCLUDE_FROM_ALL)
get_directory_property(frobenius_VERSION DIRECTORY .. DEFINITION PROJECT_VERSION)

find_package(nanobind CONFIG REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
nanobind_add_module(_core NB_SUPPRESS_WARNINGS ${sources})
set_target_properties(nanobind-static PROPERTIES UNITY_BUILD OFF)
frobenius_settings(_core)
target_include_directories(_core PRIVATE ..)
target_compile_definitions(_core PRIVATE FROBENIUS_VERSION="${frobenius_VERSION}")
target_link_libraries(_core PRIVATE frobenius::solver fmt::fmt)
install(TARGETS _core LIBRARY DESTINATION frobenius)
