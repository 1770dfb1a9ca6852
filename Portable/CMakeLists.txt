# The forms that need no VTK: the C library, the Python package and the portable plugin.
add_subdirectory(Library)

# Makes the Python package in a folder, with a copy of the library. ARGN match further files of it.
function(assemble_package target folder)
  set(sources "${CMAKE_CURRENT_SOURCE_DIR}/Python/surfadapt")
  set(patterns *.py py.typed ${ARGN})
  list(TRANSFORM patterns PREPEND "${sources}/")
  file(GLOB files CONFIGURE_DEPENDS RELATIVE "${sources}" ${patterns})
  foreach(file IN LISTS files)
    configure_file("${sources}/${file}" "${folder}/${file}" COPYONLY)
  endforeach()
  add_custom_command(OUTPUT "${folder}/${library_name}"
    COMMAND "${CMAKE_COMMAND}" -E copy $<TARGET_FILE:SurfAdaptC> "${folder}/${library_name}"
    DEPENDS SurfAdaptC VERBATIM)
  add_custom_target(${target} ALL DEPENDS "${folder}/${library_name}")
  set(package_files ${files} PARENT_SCOPE)
endfunction()

if(WIN32)
  set(library_name surfadapt.dll)
else()
  set(library_name "libsurfadapt${CMAKE_SHARED_LIBRARY_SUFFIX}")
endif()

set(package "${SURFADAPT_PYTHON_DIRECTORY}/surfadapt")
assemble_package(SurfAdaptPackage "${CMAKE_BINARY_DIR}/${package}")
list(TRANSFORM package_files PREPEND Python/surfadapt/)
install(FILES ${package_files} DESTINATION "${package}" COMPONENT python)
install(PROGRAMS "${CMAKE_BINARY_DIR}/${package}/${library_name}"
  DESTINATION "${package}" COMPONENT python)

set(plugin "${PROJECT_BINARY_DIR}/SurfAdaptPortable")
assemble_package(SurfAdaptPortable "${plugin}/surfadapt" _paraview/*.py)
configure_file(ParaView/SurfAdaptPortable.py "${plugin}/SurfAdaptPortable.py" COPYONLY)
configure_file(../LICENSE "${plugin}/LICENSE" COPYONLY)
include(../Plugin/Proxies.cmake)
foreach(proxy IN ITEMS AnisotropicRemesh BezierRefinement CurvatureMetric HessianMetric
    ProximityMetric MetricQuality SurfaceFeatures MeditReader MeditWriter)
  surfadapt_assemble_proxy("${proxy}" "${plugin}/proxies")
endforeach()

string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" system)
configure_file(Zip.cmake.in Zip.cmake @ONLY)
