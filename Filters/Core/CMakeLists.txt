file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cxx)
add_library(SurfAdaptCore STATIC ${sources})
cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH filters)
target_include_directories(SurfAdaptCore PUBLIC "${filters}")
target_link_libraries(SurfAdaptCore PUBLIC Eigen3::Eigen)
target_compile_options(SurfAdaptCore PRIVATE ${SURFADAPT_WARNINGS}
  # Lets square roots be single instructions; no result changes.
  $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno>
  # GCC stops inlining once a source has grown by some share, which a whole folder soon does.
  $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=300>)
set_target_properties(SurfAdaptCore PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

# Each folder, with those in it, is compiled as one source: that halves the time, most of which goes
# into Eigen's templates, and lets small functions be inlined across files. The lint wants a command
# for each.
option(SURFADAPT_UNITY_BUILD "Compile each folder of the core as one source" ON)
set_target_properties(SurfAdaptCore PROPERTIES
  UNITY_BUILD ${SURFADAPT_UNITY_BUILD}
  UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE relative)
  string(REGEX MATCH "^[^/]+" folder "${relative}")
  set_property(SOURCE "${source}" PROPERTY UNITY_GROUP "${folder}")
endforeach()
