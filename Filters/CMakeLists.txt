file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cxx)
file(GLOB_RECURSE core_sources Core/*.cxx)
list(REMOVE_ITEM sources ${core_sources})
# The vtk* classes are the public interface; every other header is private.
file(GLOB headers CONFIGURE_DEPENDS vtk*.h IO/vtk*.h)
vtk_module_add_module(SurfAdapt::Filters SOURCES ${sources} HEADERS ${headers})
vtk_module_include(SurfAdapt::Filters PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/IO>")
vtk_module_link(SurfAdapt::Filters PRIVATE $<BUILD_INTERFACE:SurfAdaptCore> ${CMAKE_DL_LIBS})
vtk_module_compile_options(SurfAdapt::Filters PRIVATE ${SURFADAPT_WARNINGS})
# Most of each source's time would go into Eigen's headers.
if(SURFADAPT_UNITY_BUILD)
  _vtk_module_real_target(module_target SurfAdapt::Filters)
  target_precompile_headers(${module_target} PRIVATE Core/Base/Geometry.h)
endif()
