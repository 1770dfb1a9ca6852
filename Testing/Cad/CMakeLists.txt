# The parts that the tests read are made here, so that none has to be stored.
add_executable(SurfAdaptPartMaker PartMaker.cxx)
target_include_directories(SurfAdaptPartMaker SYSTEM PRIVATE "${OpenCASCADE_INCLUDE_DIR}")
target_link_libraries(SurfAdaptPartMaker PRIVATE ${SURFADAPT_EXCHANGE_LIBRARIES}
  TKernel TKMath TKG2d TKG3d TKBRep TKTopAlgo TKPrim TKBO TKFillet TKLCAF TKXCAF TKXSBase)
set_target_properties(SurfAdaptPartMaker PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
add_custom_command(TARGET SurfAdaptPartMaker POST_BUILD
  COMMAND SurfAdaptPartMaker > parts.log WORKING_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
