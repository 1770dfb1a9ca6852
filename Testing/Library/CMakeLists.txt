# In C and without GoogleTest, so that they also run where the library was cross-compiled.
add_executable(SurfAdaptLibraryTests InterfaceTest.c)
add_executable(SurfAdaptCExample ../../Data/Examples/c/Remesh.c)
foreach(program IN ITEMS SurfAdaptLibraryTests SurfAdaptCExample)
  target_link_libraries(${program} PRIVATE SurfAdapt::C)
  target_compile_options(${program} PRIVATE ${SURFADAPT_WARNINGS})
  set_target_properties(${program} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
endforeach()

add_test(NAME Library COMMAND SurfAdaptLibraryTests)
add_test(NAME Library.example COMMAND SurfAdaptCExample)
set_tests_properties(Library.example PROPERTIES
  PASS_REGULAR_EXPRESSION "[4-6][0-9][0-9] triangles, and T on [23][0-9][0-9] points")
