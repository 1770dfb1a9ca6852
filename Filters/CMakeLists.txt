file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cxx)
file(GLOB_RECURSE core_sources Core/*.cxx)
list(REMOVE_ITEM sources ${core_sources})
# The vtk* classes are the public interface; every other header is private.
file(GLOB headers CONFIGURE_DEPENDS vtk*.h IO/vtk*.h)
vtk_module_add_module(SurfAdapt::Filters SOURCES ${sources} HEADERS ${headers})
vtk_module_include(SurfAdapt::Filters PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/IO>")
vtk_module_link(SurfAdapt::Filters PRIVATE $<BUILD_INTERFACE:SurfAdaptCore>)
vtk_module_compile_options(SurfAdapt::Filters PRIVATE ${SURFADAPT_WARNINGS})
