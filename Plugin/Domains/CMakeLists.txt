vtk_module_add_module(SurfAdapt::Domains FORCE_STATIC CLASSES vtkSMMetricArrayDomain)
vtk_module_compile_options(SurfAdapt::Domains PRIVATE ${SURFADAPT_WARNINGS})
