# The core and its tests under sanitizers, with the checks that a release leaves out. A project of
# its own, as every source needs other flags, and none needs VTK.
cmake_minimum_required(VERSION 3.21)
project(SurfAdaptSanitized LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(GTest REQUIRED)

set(SURFADAPT_SANITIZERS "address,undefined" CACHE STRING "What to pass to -fsanitize")
add_compile_definitions(SURFADAPT_CHECKED _GLIBCXX_ASSERTIONS)
add_compile_options(-O1 -g1 -fsanitize=${SURFADAPT_SANITIZERS} -fno-sanitize-recover=all)
add_link_options(-fsanitize=${SURFADAPT_SANITIZERS})

add_subdirectory(../../Filters/Core Core)
add_subdirectory(../Core Tests)

# Compiling is nearly all of the time. Checks by call, and less inlining, save a third of it.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  foreach(target SurfAdaptCore SurfAdaptCoreTests)
    target_compile_options(${target} PRIVATE
      --param=asan-instrumentation-with-call-threshold=0 --param=inline-unit-growth=10)
  endforeach()
endif()

function(leave_out target pattern)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources EXCLUDE REGEX "${pattern}")
  set_property(TARGET ${target} PROPERTY SOURCES ${sources})
endfunction()

# Only the remesher is tested for races.
if(SURFADAPT_SANITIZERS STREQUAL "thread")
  leave_out(SurfAdaptCore "/Core/(Api|Cad|Formats|Parametric)/")
  leave_out(SurfAdaptCoreTests "/(Api|Cad|Medit|Modulef|Parametric|PartsFiles|TextScanner)Test.cxx$")
endif()
