# What is installed besides the targets: the files for find_package, and the documents.
include(CMakePackageConfigHelpers)

set(config "${CMAKE_BINARY_DIR}/${SURFADAPT_CMAKE_DIRECTORY}/SurfAdaptConfig")
configure_file("${CMAKE_CURRENT_LIST_DIR}/SurfAdaptConfig.cmake.in" "${config}.cmake" @ONLY)
write_basic_package_version_file("${config}Version.cmake" COMPATIBILITY SameMinorVersion)
set(mending "${CMAKE_BINARY_DIR}/${SURFADAPT_CMAKE_DIRECTORY}/MendPythonTargets.cmake")
configure_file("${CMAKE_CURRENT_LIST_DIR}/Debian/MendPythonTargets.cmake" "${mending}" COPYONLY)
install(FILES "${config}.cmake" "${config}Version.cmake" "${mending}"
  DESTINATION "${SURFADAPT_CMAKE_DIRECTORY}" COMPONENT development)

set(documents "${CMAKE_INSTALL_DATAROOTDIR}/doc/surfadapt")
install(FILES LICENSE DESTINATION "${documents}" RENAME copyright)
install(DIRECTORY docs/ DESTINATION "${documents}")
install(DIRECTORY Data/Examples/ DESTINATION "${documents}/examples" PATTERN __pycache__ EXCLUDE)
