set(SURFADAPT_DATA_DIRECTORY "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH
  "Real meshes; the tests on them register only if the folder exists")

find_package(GTest REQUIRED)
add_subdirectory(Core)

file(GLOB filter_tests CONFIGURE_DEPENDS Filters/*.cxx)
add_executable(SurfAdaptFilterTests ${filter_tests})
target_link_libraries(SurfAdaptFilterTests PRIVATE
  SurfAdapt::Filters VTK::FiltersSources GTest::gtest_main)
add_test(NAME Filters COMMAND SurfAdaptFilterTests)

find_program(SURFADAPT_XVFB_RUN xvfb-run)
set(display "")
if(SURFADAPT_XVFB_RUN)
  set(display "${SURFADAPT_XVFB_RUN}" -a)
endif()

# One test for each file of a folder, run by pytest in pvpython. ARGN goes before the command.
function(add_python_tests folder)
  file(GLOB files CONFIGURE_DEPENDS "${folder}/test_*.py")
  foreach(file IN LISTS files)
    get_filename_component(name "${file}" NAME_WE)
    string(REPLACE "test_" "${folder}." name "${name}")
    add_test(NAME "${name}"
      COMMAND ${ARGN} "${SURFADAPT_PVPYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/run_pytest.py" "${file}")
    set_property(TEST "${name}" PROPERTY ENVIRONMENT
      "PYTHONPATH=${PROJECT_BINARY_DIR}/${SURFADAPT_PYTHON_DIRECTORY}:${CMAKE_CURRENT_SOURCE_DIR}/Python"
      "PYTHONDONTWRITEBYTECODE=1"
      "PV_PLUGIN_PATH=$<TARGET_FILE_DIR:SurfAdapt>"
      "SURFADAPT_DATA=${SURFADAPT_DATA_DIRECTORY}")
    set_property(TEST "${name}" PROPERTY TIMEOUT 600)
  endforeach()
endfunction()

add_python_tests(Python)
add_python_tests(ParaView ${display})
if(IS_DIRECTORY "${SURFADAPT_DATA_DIRECTORY}")
  add_python_tests(RealData)
endif()
