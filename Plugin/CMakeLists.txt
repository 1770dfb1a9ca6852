include(Proxies.cmake)

file(GLOB templates CONFIGURE_DEPENDS *.xml.in)
set(proxy_files "")
foreach(template IN LISTS templates)
  get_filename_component(proxy "${template}" NAME_WE)
  surfadapt_assemble_proxy("${proxy}" "${CMAKE_CURRENT_BINARY_DIR}")
  list(APPEND proxy_files "${CMAKE_CURRENT_BINARY_DIR}/${proxy}.xml")
endforeach()

paraview_add_plugin(SurfAdapt
  VERSION "${PROJECT_VERSION}"
  MODULES SurfAdapt::Filters SurfAdapt::Domains
  MODULE_FILES "${CMAKE_CURRENT_SOURCE_DIR}/Domains/vtk.module"
  MODULE_ARGS PACKAGE SurfAdaptPlugin
  SERVER_MANAGER_XML ${proxy_files})
