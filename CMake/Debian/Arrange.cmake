# Run by CPack on the staged files: puts them where Debian's ParaView and Python look.
cmake_policy(VERSION 3.21)
set(prefix "${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}")

# Debian's ParaView reads no list of plugins, not even its own. All that it searches unasked is the
# folder "plugins" beside its executables.
if(EXISTS "${prefix}/${CPACK_SURFADAPT_PLUGIN_DIRECTORY}")
  file(MAKE_DIRECTORY "${prefix}/bin/plugins")
  file(CREATE_LINK "../../${CPACK_SURFADAPT_PLUGIN_DIRECTORY}" "${prefix}/bin/plugins/SurfAdapt"
    SYMBOLIC)
endif()

if(EXISTS "${prefix}/${CPACK_SURFADAPT_PYTHON_DIRECTORY}")
  file(MAKE_DIRECTORY "${prefix}/lib/python3")
  file(RENAME "${prefix}/${CPACK_SURFADAPT_PYTHON_DIRECTORY}" "${prefix}/lib/python3/dist-packages")
endif()

# ParaView's macros install the static libraries that they have already linked into the plugin.
file(GLOB_RECURSE archives "${prefix}/*.a")
file(REMOVE_RECURSE ${archives} "${prefix}/${CPACK_SURFADAPT_PLUGIN_DIRECTORY}/vtk")
