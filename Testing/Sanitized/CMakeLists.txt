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

set_target_properties(SurfAdaptCoreTests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
