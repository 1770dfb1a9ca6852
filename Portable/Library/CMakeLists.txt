include(CheckLinkerFlag)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_library(SurfAdaptC SHARED ${sources})
add_library(SurfAdapt::C ALIAS SurfAdaptC)
target_include_directories(SurfAdaptC INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(SurfAdaptC PRIVATE SurfAdaptCore Threads::Threads)
target_compile_definitions(SurfAdaptC PRIVATE
  SURFADAPT_BUILDING SURFADAPT_VERSION="${PROJECT_VERSION}")
target_compile_options(SurfAdaptC PRIVATE ${SURFADAPT_WARNINGS})
set_target_properties(SurfAdaptC PROPERTIES
  OUTPUT_NAME surfadapt
  # The SURFADAPT_INTERFACE_VERSION.
  SOVERSION 1
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON
  UNITY_BUILD ${SURFADAPT_UNITY_BUILD})

# It carries its own C++ runtime, since the program that loads it may have an older one.
if(WIN32)
  set_target_properties(SurfAdaptC PROPERTIES PREFIX "")
  target_link_options(SurfAdaptC PRIVATE $<$<BOOL:${MINGW}>:-static>)
elseif(APPLE)
  target_link_options(SurfAdaptC PRIVATE "LINKER:-exported_symbol,_SurfAdapt*")
else()
  target_link_options(SurfAdaptC PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map" LINKER:--gc-sections)
  check_linker_flag(CXX -static-libstdc++ SURFADAPT_HAS_STATIC_RUNTIME)
  if(SURFADAPT_HAS_STATIC_RUNTIME)
    target_link_options(SurfAdaptC PRIVATE -static-libstdc++)
  endif()
endif()

install(TARGETS SurfAdaptC COMPONENT runtime)
install(FILES surfadapt.h TYPE INCLUDE COMPONENT development)
