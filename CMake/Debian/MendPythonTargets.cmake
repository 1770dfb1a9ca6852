# From Debian 13 on, the packaging renames each Python module from NAME.so to NAME.cpython-*.so, but
# ParaView's and VTK's CMake files keep the old names, and stop at the first that is missing. Such a
# file does nothing once its targets exist, so a mended copy in the build folder is loaded before it.

# Sets `result` to the text of a file of locations with today's names, or to nothing if all hold.
function(_surfadapt_mend_locations file prefix result)
  file(READ "${file}" text)
  set("${result}" "" PARENT_SCOPE)
  string(REGEX MATCH "{_IMPORT_PREFIX}(/[^\"]*)\\.so\"" first "${text}")
  set(module "${prefix}${CMAKE_MATCH_1}")
  if(first AND NOT EXISTS "${module}.so")
    file(GLOB renamed "${module}.cpython-*.so")
    if(renamed MATCHES "(\\.cpython-[^/]*\\.so)$")
      string(REPLACE ".so\"" "${CMAKE_MATCH_1}\"" text "${text}")
      set("${result}" "${text}" PARENT_SCOPE)
    endif()
  endif()
endfunction()

# `folder` has the CMake files of a ParaView or a VTK.
function(surfadapt_mend_python_targets folder)
  file(REAL_PATH "${folder}" folder)
  if(NOT folder MATCHES "^(.*)/lib/[^/]+/cmake/")
    return()
  endif()
  set(prefix "${CMAKE_MATCH_1}")
  set(copies "${CMAKE_CURRENT_BINARY_DIR}/MendedTargets")
  # As inside find_package, it is then no error that targets refer to some that come later.
  set(CMAKE_FIND_PACKAGE_NAME Mended)
  file(GLOB_RECURSE location_files "${folder}/*Python*-targets-*.cmake")
  foreach(location_file IN LISTS location_files)
    _surfadapt_mend_locations("${location_file}" "${prefix}" locations)
    if(locations)
      cmake_path(GET location_file FILENAME name)
      file(REMOVE_RECURSE "${copies}")
      file(WRITE "${copies}/${name}" "${locations}")
      string(REGEX REPLACE "-[^-]*$" ".cmake" original "${location_file}")
      file(READ "${original}" targets)
      # The prefix follows from the original's place.
      string(REPLACE "\${CMAKE_CURRENT_LIST_FILE}" "${original}" targets "${targets}")
      # A project that includes this one looks for VTK too.
      string(REPLACE " IMPORTED)" " IMPORTED GLOBAL)" targets "${targets}")
      file(WRITE "${copies}/targets.cmake" "${targets}")
      include("${copies}/targets.cmake")
    endif()
  endforeach()
endfunction()

# For the package that find_package(name) is about to load.
function(surfadapt_mend_package name)
  set(folder "${${name}_DIR}")
  if(NOT folder)
    # A version that none has lists the candidates in order, and loads none of them.
    find_package("${name}" 0 EXACT QUIET CONFIG)
    if(NOT ${name}_CONSIDERED_CONFIGS)
      return()
    endif()
    list(GET ${name}_CONSIDERED_CONFIGS 0 config)
    cmake_path(GET config PARENT_PATH folder)
  endif()
  surfadapt_mend_python_targets("${folder}")
endfunction()
