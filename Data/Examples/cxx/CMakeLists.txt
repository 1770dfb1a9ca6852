cmake_minimum_required(VERSION 3.21)
# VTK's package needs the C language to find its own dependencies.
project(Remesh LANGUAGES C CXX)

set(SURFADAPT_REPOSITORY "" CACHE STRING "A git URL to build SurfAdapt from, if none is installed")
set(SURFADAPT_TAG main CACHE STRING "The branch, tag or commit to build")

if(SURFADAPT_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(SurfAdapt
    GIT_REPOSITORY "${SURFADAPT_REPOSITORY}"
    GIT_TAG "${SURFADAPT_TAG}")
  FetchContent_MakeAvailable(SurfAdapt)
else()
  find_package(SurfAdapt 0.1 REQUIRED)
endif()

# After SurfAdapt, which knows where its VTK is.
find_package(VTK REQUIRED COMPONENTS FiltersSources IOXML)

add_executable(remesh Remesh.cxx)
target_compile_features(remesh PRIVATE cxx_std_17)
target_link_libraries(remesh PRIVATE SurfAdapt::Filters VTK::FiltersSources VTK::IOXML)
