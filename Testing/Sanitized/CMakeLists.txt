# The core and its tests under AddressSanitizer and UBSan. A project of its own, as every source
# needs other flags, and none needs VTK.
cmake_minimum_required(VERSION 3.21)
project(SurfAdaptSanitized LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(GTest REQUIRED)

add_compile_options(-O1 -g1 -D_GLIBCXX_ASSERTIONS
  -fsanitize=address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=address,undefined)

add_subdirectory(../../Filters/Core Core)
add_subdirectory(../Core Tests)

set_target_properties(SurfAdaptCoreTests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
