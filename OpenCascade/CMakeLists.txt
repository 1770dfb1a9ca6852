# The optional module that reads CAD files. The filters load it when they first need it, so they
# work without Open CASCADE, and do not bring its libraries into ParaView unasked.
if(TARGET TKDESTEP)
  set(SURFADAPT_EXCHANGE_LIBRARIES TKDESTEP TKDEIGES)
else()
  set(SURFADAPT_EXCHANGE_LIBRARIES TKSTEP TKSTEPBase TKXDESTEP TKIGES TKXDEIGES)
endif()
set(SURFADAPT_EXCHANGE_LIBRARIES ${SURFADAPT_EXCHANGE_LIBRARIES} PARENT_SCOPE)

# Debian's targets also name the development files of TBB, FreeType and more, which its packages do
# not install and which nothing here needs.
foreach(library IN LISTS OpenCASCADE_LIBRARIES)
  if(TARGET ${library} AND OpenCASCADE_BUILD_SHARED_LIBS)
    set_property(TARGET ${library} PROPERTY INTERFACE_LINK_LIBRARIES "")
  endif()
endforeach()

add_library(SurfAdaptTranslation OBJECT Translation.cxx)
target_include_directories(SurfAdaptTranslation PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_include_directories(SurfAdaptTranslation SYSTEM PUBLIC "${OpenCASCADE_INCLUDE_DIR}")
target_link_libraries(SurfAdaptTranslation PUBLIC TKernel TKMath TKG2d TKG3d TKBRep)
target_compile_options(SurfAdaptTranslation PUBLIC ${SURFADAPT_WARNINGS})

file(GLOB sources CONFIGURE_DEPENDS Translator/*.cxx)
add_executable(surfadapt-translator ${sources})
target_link_libraries(surfadapt-translator PRIVATE SurfAdaptTranslation
  TKTopAlgo TKShHealing TKLCAF TKXCAF TKXSBase ${SURFADAPT_EXCHANGE_LIBRARIES})

file(GLOB sources CONFIGURE_DEPENDS Module/*.cxx)
add_library(SurfAdaptOpenCascade MODULE ${sources})
target_include_directories(SurfAdaptOpenCascade PRIVATE "${PROJECT_SOURCE_DIR}/Filters")
target_link_libraries(SurfAdaptOpenCascade PRIVATE SurfAdaptTranslation Eigen3::Eigen)
target_compile_definitions(SurfAdaptOpenCascade PRIVATE
  SURFADAPT_TRANSLATOR="$<TARGET_FILE_NAME:surfadapt-translator>")
add_dependencies(SurfAdaptOpenCascade surfadapt-translator)

# Filters/IO/CadFiles.cxx looks for this folder beside the filters' library.
set(folder "${CMAKE_INSTALL_LIBDIR}/surfadapt-cad")
set_target_properties(SurfAdaptTranslation surfadapt-translator SurfAdaptOpenCascade PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  UNITY_BUILD ${SURFADAPT_UNITY_BUILD}
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${folder}"
  LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${folder}")
install(TARGETS surfadapt-translator SurfAdaptOpenCascade DESTINATION "${folder}" COMPONENT runtime)
