cmake_minimum_required(VERSION 3.16)
# ParaView's package needs the C language to find its own dependencies.
project(SurfAdapt VERSION 0.1.0 LANGUAGES C CXX)

option(BUILD_TESTING "Build the tests and the benchmarks" OFF)
option(SURFADAPT_WARNINGS_AS_ERRORS "Fail on a compiler warning in the filters" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(BUILD_SHARED_LIBS ON)

include(GNUInstallDirs)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")
set(SURFADAPT_PYTHON_DIRECTORY "${CMAKE_INSTALL_LIBDIR}/python")

set(SURFADAPT_WARNINGS "")
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set(SURFADAPT_WARNINGS -Wall -Wextra -Wshadow -Wfloat-conversion)
  if(SURFADAPT_WARNINGS_AS_ERRORS)
    list(APPEND SURFADAPT_WARNINGS -Werror)
  endif()
endif()

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
# Without a list of components, CMake looks for every library that ParaView uses.
find_package(ParaView REQUIRED COMPONENTS
  RemotingServerManager RemotingCore RemotingClientServerStream RemotingApplication)

add_subdirectory(Filters/Core)

# The filters are a VTK module of their own, so that C++ and Python can use them without the plugin.
vtk_module_scan(
  MODULE_FILES "${PROJECT_SOURCE_DIR}/Filters/vtk.module"
  REQUEST_MODULES SurfAdapt::Filters
  PROVIDES_MODULES modules)
vtk_module_build(MODULES ${modules} INSTALL_HEADERS OFF)
vtk_module_wrap_python(
  MODULES ${modules}
  PYTHON_PACKAGE surfadapt
  MODULE_DESTINATION "${SURFADAPT_PYTHON_DIRECTORY}"
  INSTALL_HEADERS OFF)
configure_file(Filters/Python/__init__.py "${SURFADAPT_PYTHON_DIRECTORY}/surfadapt/__init__.py" COPYONLY)

paraview_plugin_scan(
  PLUGIN_FILES "${PROJECT_SOURCE_DIR}/Plugin/paraview.plugin"
  PROVIDES_PLUGINS plugins
  ENABLE_BY_DEFAULT ON)
paraview_plugin_build(PLUGINS ${plugins})

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(Testing)
endif()
