# The scripts lie below the plugin, which is how they find it.
set(scripts_directory "${SURFADAPT_PLUGIN_DIRECTORY}/command")
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.py)
foreach(script IN LISTS scripts)
  configure_file("${script}" "${CMAKE_BINARY_DIR}/${scripts_directory}/${script}" COPYONLY)
endforeach()
install(FILES ${scripts} DESTINATION "${scripts_directory}" COMPONENT runtime)

# VTK's own copy of Expat suits it, and from 9.3.1 on so does the system's. The VTK inside a ParaView
# has a date for its last number, so there only ParaView's version tells.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND TARGET EXPAT::EXPAT AND
   (VTK_VERSION VERSION_LESS 9.3.1 OR ParaView_VERSION VERSION_LESS 5.12.1))
  add_library(SurfAdaptExpatShim MODULE ExpatShim.cxx)
  target_link_libraries(SurfAdaptExpatShim PRIVATE ${CMAKE_DL_LIBS})
  target_compile_options(SurfAdaptExpatShim PRIVATE ${SURFADAPT_WARNINGS})
  set_target_properties(SurfAdaptExpatShim PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${scripts_directory}")
  install(TARGETS SurfAdaptExpatShim DESTINATION "${scripts_directory}" COMPONENT runtime)
endif()

file(RELATIVE_PATH to_scripts "/${CMAKE_INSTALL_BINDIR}" "/${scripts_directory}")
string(REPLACE "'" "'\\''" quoted_pvpython "${SURFADAPT_PVPYTHON}")
# The command is one process, and MPI would only start a daemon beside it.
set(no_mpi "")
if(PARAVIEW_USE_MPI)
  set(no_mpi --no-mpi)
endif()
set(launcher "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/surfadapt")
configure_file(surfadapt.in "${launcher}" @ONLY)
install(PROGRAMS "${launcher}" TYPE BIN COMPONENT runtime)
