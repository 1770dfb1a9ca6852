# The Debian package: `cpack` in the build folder.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME surfadapt)
set(CPACK_PACKAGE_CONTACT "The SurfAdapt developers" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
  "VTK filters that refine a triangulated surface on a smooth Bezier surface, or
remesh it to follow a size, a tensor metric, its curvature or a field.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
# Debian's modes, whatever the umask.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

# The libraries are found by dpkg-shlibdeps; what Python imports is not.
if(ParaView_FOUND)
  set(python_bindings python3-paraview)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS paraview-dev)
else()
  set(python_bindings python3-vtk9)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS libvtk9-dev)
endif()
# For the Python functions; the VTK classes do without.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS python3-numpy)
if(SURFADAPT_HAS_PLUGIN AND NOT PARAVIEW_QT_MAJOR_VERSION GREATER 5)
  # ParaView's icons are blank without it. With Qt 6, ParaView's package depends on its like.
  string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", libqt5svg5")
endif()
if(SURFADAPT_HAS_PYTHON OR SURFADAPT_HAS_COMMAND)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "python3, ${python_bindings}")
  set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${CMAKE_CURRENT_LIST_DIR}/prerm")
  set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
endif()

set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/Arrange.cmake")
set(CPACK_SURFADAPT_PLUGIN_DIRECTORY "${SURFADAPT_PLUGIN_DIRECTORY}")
set(CPACK_SURFADAPT_PYTHON_DIRECTORY "${SURFADAPT_PYTHON_DIRECTORY}")
include(CPack)
