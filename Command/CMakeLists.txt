# The scripts lie below the plugin, which is how they find it.
set(scripts_directory "${SURFADAPT_PLUGIN_DIRECTORY}/command")
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.py)
foreach(script IN LISTS scripts)
  configure_file("${script}" "${CMAKE_BINARY_DIR}/${scripts_directory}/${script}" COPYONLY)
endforeach()
install(FILES ${scripts} DESTINATION "${scripts_directory}" COMPONENT runtime)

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
