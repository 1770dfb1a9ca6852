# Where things go. The build tree has the layout of an installed one, and each part finds the others
# by a relative path, so both trees work alike and an installed one can be moved.
include(GNUInstallDirs)

set(SURFADAPT_CMAKE_DIRECTORY "${CMAKE_INSTALL_LIBDIR}/cmake/SurfAdapt")
set(SURFADAPT_PYTHON_DIRECTORY "${CMAKE_INSTALL_LIBDIR}/python")
# ParaView chooses this one.
set(SURFADAPT_PLUGIN_DIRECTORY "${CMAKE_INSTALL_LIBDIR}/SurfAdapt")

# VTK's macros write below CMAKE_BINARY_DIR, also where this is a subproject.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")

# For a VTK outside the system's folders.
if(NOT DEFINED CMAKE_INSTALL_RPATH_USE_LINK_PATH)
  set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
endif()
