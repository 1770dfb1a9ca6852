# A project of its own, as it needs Clang and every source built with the sanitizers, but no VTK.
cmake_minimum_required(VERSION 3.16)
project(SurfAdaptFuzz LANGUAGES CXX)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "libFuzzer needs Clang. Configure with -DCMAKE_CXX_COMPILER=clang++.")
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)

add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
  -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,address,undefined)

set(filters "${PROJECT_SOURCE_DIR}/../../Filters")
file(GLOB sources CONFIGURE_DEPENDS "${filters}/Core/Formats/*.cxx")
add_library(Formats STATIC ${sources} "${filters}/Core/Metric/TensorFunctions.cxx")
target_include_directories(Formats PUBLIC "${filters}")
target_link_libraries(Formats PUBLIC Eigen3::Eigen)

file(GLOB fuzzers CONFIGURE_DEPENDS Fuzz*.cxx)
foreach(source IN LISTS fuzzers)
  get_filename_component(name "${source}" NAME_WE)
  add_executable("${name}" "${source}")
  target_link_libraries("${name}" PRIVATE Formats)
endforeach()
