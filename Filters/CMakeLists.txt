file(GLOB adapter_sources CONFIGURE_DEPENDS Adapter/*.cxx)
vtk_module_add_module(SurfAdapt::Filters
  CLASSES
    vtkAnisotropicRemeshFilter
    vtkBezierRefinementFilter
    vtkLimitedMetricFilter
    vtkSurfAdaptAlgorithm
    vtkSurfAdaptSurfaceFilter
  SOURCES ${adapter_sources})
vtk_module_link(SurfAdapt::Filters PRIVATE $<BUILD_INTERFACE:SurfAdaptCore>)
vtk_module_compile_options(SurfAdapt::Filters PRIVATE ${SURFADAPT_WARNINGS})
