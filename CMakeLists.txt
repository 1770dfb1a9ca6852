cmake_minimum_required(VERSION 3.21)
# ParaView's package needs the C language to find its own dependencies.
project(SurfAdapt VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "Bezier refinement and anisotropic remeshing of surfaces")

# A project that includes this one gets the C++ library alone, unless it asks for more.
option(SURFADAPT_BUILD_PLUGIN "Build the plugin, if ParaView is found" ${PROJECT_IS_TOP_LEVEL})
option(SURFADAPT_WRAP_PYTHON "Build the Python package, if VTK has one" ${PROJECT_IS_TOP_LEVEL})
option(SURFADAPT_BUILD_PORTABLE "Build the C library, the Python functions and the portable plugin"
  ${PROJECT_IS_TOP_LEVEL})
option(SURFADAPT_USE_VTK "Build the VTK classes; without them only the portable forms" ON)
option(SURFADAPT_USE_OPENCASCADE "Build the module that reads CAD files, if Open CASCADE is found" ON)
option(SURFADAPT_WARNINGS_AS_ERRORS "Fail on a compiler warning in the filters" OFF)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests and the benchmarks" OFF)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(BUILD_SHARED_LIBS ON)

set(SURFADAPT_WARNINGS "")
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set(SURFADAPT_WARNINGS -Wall -Wextra -Wshadow -Wfloat-conversion)
  if(SURFADAPT_WARNINGS_AS_ERRORS)
    list(APPEND SURFADAPT_WARNINGS -Werror)
  endif()
endif()

include(CMake/Layout.cmake)
include(CMake/Eigen.cmake)
if(SURFADAPT_USE_VTK)
  include(CMake/Dependencies.cmake)
endif()

add_subdirectory(Filters/Core)

# The wrapped VTK classes are a part of the Python package.
if(SURFADAPT_BUILD_PORTABLE OR SURFADAPT_HAS_PYTHON OR NOT SURFADAPT_USE_VTK)
  add_subdirectory(Portable)
  if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
    enable_testing()
    add_subdirectory(Testing/Library)
  endif()
endif()

if(NOT SURFADAPT_USE_VTK)
  return()
endif()

# The filters are a VTK module of their own, so that C++ and Python can use them without the plugin.
vtk_module_scan(
  MODULE_FILES "${PROJECT_SOURCE_DIR}/Filters/vtk.module"
  REQUEST_MODULES SurfAdapt::Filters
  PROVIDES_MODULES modules)
vtk_module_build(
  MODULES ${modules}
  PACKAGE SurfAdapt
  VERSION "${PROJECT_VERSION}"
  SOVERSION "${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}"
  INSTALL_EXPORT SurfAdapt
  HEADERS_DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/SurfAdapt"
  CMAKE_DESTINATION "${SURFADAPT_CMAKE_DIRECTORY}"
  HIERARCHY_DESTINATION "${SURFADAPT_CMAKE_DIRECTORY}/hierarchy")

set(SURFADAPT_HAS_CAD OFF)
if(SURFADAPT_USE_OPENCASCADE AND UNIX)
  find_package(OpenCASCADE QUIET CONFIG)
  if(TARGET TKXCAF AND OpenCASCADE_VERSION VERSION_GREATER_EQUAL 7.6)
    set(SURFADAPT_HAS_CAD ON)
    add_subdirectory(OpenCascade)
  else()
    message(STATUS "Open CASCADE 7.6 or later is missing, so no CAD file can be read.")
  endif()
endif()

if(SURFADAPT_HAS_PYTHON)
  add_subdirectory(Filters/Python)
endif()

if(SURFADAPT_HAS_PLUGIN)
  paraview_plugin_scan(
    PLUGIN_FILES "${PROJECT_SOURCE_DIR}/Plugin/paraview.plugin"
    PROVIDES_PLUGINS plugins
    ENABLE_BY_DEFAULT ON)
  paraview_plugin_build(PLUGINS ${plugins} INSTALL_HEADERS OFF)
endif()

if(SURFADAPT_HAS_COMMAND)
  add_subdirectory(Command)
endif()

include(CMake/Install.cmake)

if(PROJECT_IS_TOP_LEVEL)
  include(CMake/Debian/Package.cmake)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(Testing)
  endif()
endif()
