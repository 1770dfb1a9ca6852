file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_executable(SurfAdaptCoreTests ${sources})
target_link_libraries(SurfAdaptCoreTests PRIVATE SurfAdaptCore GTest::gtest_main)
add_test(NAME Core COMMAND SurfAdaptCoreTests)
