file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_executable(SurfAdaptCoreTests ${sources})
target_link_libraries(SurfAdaptCoreTests PRIVATE SurfAdaptCore GTest::gtest_main)
set_target_properties(SurfAdaptCoreTests PROPERTIES
  UNITY_BUILD ${SURFADAPT_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 0)
add_test(NAME Core COMMAND SurfAdaptCoreTests)
