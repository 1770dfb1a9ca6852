# Finds VTK and ParaView, and sets SURFADAPT_HAS_PLUGIN, _HAS_PYTHON and _HAS_COMMAND.

# The VTK components that Filters/vtk.module lists under one heading.
function(surfadapt_vtk_components heading result)
  set(descriptor "${PROJECT_SOURCE_DIR}/Filters/vtk.module")
  file(READ "${descriptor}" text)
  string(REGEX REPLACE "#[^\n]*" "" text "${text}")
  string(REGEX MATCH "\n${heading}([ \r\n]+VTK::[A-Za-z0-9]+)+" section "${text}")
  string(REGEX MATCHALL "VTK::[A-Za-z0-9]+" names "${section}")
  list(TRANSFORM names REPLACE "VTK::" "")
  set("${result}" ${names} PARENT_SCOPE)
endfunction()

include("${CMAKE_CURRENT_LIST_DIR}/Debian/MendPythonTargets.cmake")

# Without a list of components, CMake looks for every library that ParaView uses.
set(paraview_components
  RemotingServerManager RemotingCore RemotingClientServerStream RemotingApplication)
set(SURFADAPT_HAS_PLUGIN OFF)
if(SURFADAPT_BUILD_PLUGIN)
  surfadapt_mend_package(ParaView)
  find_package(ParaView QUIET COMPONENTS ${paraview_components})
  if(ParaView_FOUND)
    set(SURFADAPT_HAS_PLUGIN ON)
  endif()
endif()

surfadapt_mend_package(VTK)
find_package(VTK QUIET COMPONENTS CommonCore)
if(NOT VTK_FOUND AND NOT SURFADAPT_BUILD_PLUGIN)
  # Only ParaView's package knows where ParaView's own VTK is.
  surfadapt_mend_package(ParaView)
  find_package(ParaView QUIET COMPONENTS VTKExtensionsCore)
endif()
if(NOT VTK_FOUND OR VTK_VERSION VERSION_LESS 9.1)
  message(FATAL_ERROR
    "The development files of ParaView, or of VTK 9.1 or later, are missing. Install them, or set "
    "ParaView_DIR or VTK_DIR. ParaView's binary downloads have none.")
endif()
if(SURFADAPT_BUILD_PLUGIN AND NOT SURFADAPT_HAS_PLUGIN)
  message(WARNING
    "ParaView's development files are missing, so the filters are built for VTK ${VTK_VERSION}, "
    "without the plugin and the surfadapt command. Set ParaView_DIR to get those, or "
    "SURFADAPT_BUILD_PLUGIN=OFF to silence this. ${ParaView_NOT_FOUND_MESSAGE}")
endif()

surfadapt_vtk_components(DEPENDS SURFADAPT_PUBLIC_COMPONENTS)
surfadapt_vtk_components(PRIVATE_DEPENDS private_components)
surfadapt_vtk_components(OPTIONAL_DEPENDS optional_components)
set(SURFADAPT_HAS_PYTHON OFF)
if(SURFADAPT_WRAP_PYTHON AND TARGET VTK::WrappingPythonCore)
  set(SURFADAPT_HAS_PYTHON ON)
  list(APPEND private_components Python WrappingPythonCore)
endif()
find_package(VTK REQUIRED
  COMPONENTS ${SURFADAPT_PUBLIC_COMPONENTS} ${private_components}
  OPTIONAL_COMPONENTS ${optional_components})

set(SURFADAPT_HAS_COMMAND OFF)
if(SURFADAPT_HAS_PLUGIN AND PARAVIEW_USE_PYTHON)
  # The plugin loads only in the ParaView that it was built for, which PATH may not lead to.
  find_program(SURFADAPT_PVPYTHON pvpython HINTS "${ParaView_PREFIX_PATH}/bin")
  if(SURFADAPT_PVPYTHON)
    set(SURFADAPT_HAS_COMMAND ON)
  else()
    message(WARNING "pvpython is missing, so the surfadapt command is left out.")
  endif()
endif()
