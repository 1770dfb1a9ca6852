file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cxx)
add_library(SurfAdaptCore STATIC ${sources})
cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH filters)
target_include_directories(SurfAdaptCore PUBLIC "${filters}")
target_link_libraries(SurfAdaptCore PUBLIC Eigen3::Eigen)
target_compile_options(SurfAdaptCore PRIVATE ${SURFADAPT_WARNINGS}
  # Lets square roots be single instructions; no result changes.
  $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno>)
set_target_properties(SurfAdaptCore PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
