# Writes a proxy's XML into a folder, with every @Name@ replaced by Shared/Name.xml. Proxies could
# inherit those properties instead, but ParaView's help pages leave inherited ones out.
function(surfadapt_assemble_proxy proxy folder)
  file(GLOB fragments CONFIGURE_DEPENDS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Shared/*.xml")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${fragments})
  # The remesher follows a metric as it is given; the metric filters have to make a usable one.
  if(proxy STREQUAL "AnisotropicRemesh")
    set(limits_visibility advanced)
    set(default_anisotropy 0)
    set(default_gradation 0)
    set(unset_length "0 sets no limit.")
    string(CONCAT geometry_help "Optional: the mesh that defines the surface; else the input does. "
      "Give the first mesh here when adapting repeatedly, so that the shape does not drift.")
  else()
    set(limits_visibility default)
    set(default_anisotropy 100)
    set(default_gradation 1.5)
    set(unset_length "0 chooses one from the size of the surface.")
    set(geometry_help "Optional: the surface to measure the distance to.")
  endif()
  # The menu offers HessianMetric only where there is a field.
  string(COMPARE NOTEQUAL "${proxy}" "HessianMetric" field_is_optional)
  foreach(fragment IN LISTS fragments)
    get_filename_component(name "${fragment}" NAME_WE)
    file(READ "${fragment}" text)
    string(CONFIGURE "${text}" "${name}" @ONLY)
  endforeach()
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${proxy}.xml.in" "${folder}/${proxy}.xml" @ONLY)
endfunction()
