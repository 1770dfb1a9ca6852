# The VTK classes, as a module of the package that Portable/ makes.
set(package "${SURFADAPT_PYTHON_DIRECTORY}/surfadapt")

file(RELATIVE_PATH to_libraries "/${package}" "/${CMAKE_INSTALL_LIBDIR}")
if(APPLE)
  list(APPEND CMAKE_INSTALL_RPATH "@loader_path/${to_libraries}")
else()
  list(APPEND CMAKE_INSTALL_RPATH "$ORIGIN/${to_libraries}")
endif()

vtk_module_wrap_python(
  MODULES SurfAdapt::Filters
  PYTHON_PACKAGE surfadapt
  MODULE_DESTINATION "${SURFADAPT_PYTHON_DIRECTORY}"
  BUILD_STATIC OFF
  INSTALL_HEADERS OFF)
