# Writes a proxy's XML with each @Name@ replaced by Shared/Name.xml. Proxies could inherit those
# properties instead, but ParaView's help pages leave inherited ones out.
function(assemble_proxy proxy)
  file(GLOB fragments CONFIGURE_DEPENDS Shared/*.xml)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${fragments})
  foreach(fragment IN LISTS fragments)
    get_filename_component(name "${fragment}" NAME_WE)
    file(READ "${fragment}" text)
    string(CONFIGURE "${text}" "${name}" @ONLY)
  endforeach()
  configure_file("${proxy}.xml.in" "${proxy}.xml" @ONLY)
  set(proxy_files ${proxy_files} "${CMAKE_CURRENT_BINARY_DIR}/${proxy}.xml" PARENT_SCOPE)
endfunction()

set(proxy_files "")
assemble_proxy(BezierRefinement)

set(limits_visibility advanced)
set(default_anisotropy 0)
set(default_gradation 0)
assemble_proxy(AnisotropicRemesh)

paraview_add_plugin(SurfAdapt
  VERSION "${PROJECT_VERSION}"
  MODULES SurfAdapt::Filters SurfAdapt::Domains
  MODULE_FILES "${CMAKE_CURRENT_SOURCE_DIR}/Domains/vtk.module"
  MODULE_ARGS PACKAGE SurfAdaptPlugin
  SERVER_MANAGER_XML ${proxy_files})
