set(SURFADAPT_DATA_DIRECTORY "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH
  "Real meshes; the tests on them register only if the folder exists")
option(SURFADAPT_TEST_SANITIZED "Also test builds of the core with ASan and UBSan, and with TSan" OFF)

find_package(GTest REQUIRED)
add_subdirectory(Core)

find_package(VTK REQUIRED COMPONENTS FiltersSources)
file(GLOB filter_tests CONFIGURE_DEPENDS Filters/*.cxx)
add_executable(SurfAdaptFilterTests ${filter_tests})
target_link_libraries(SurfAdaptFilterTests PRIVATE
  SurfAdapt::Filters SurfAdaptCore VTK::FiltersSources GTest::gtest_main)
add_test(NAME Filters COMMAND SurfAdaptFilterTests)

# Never built here: these give clang-tidy the flags of the fuzz targets and of the example.
file(GLOB fuzz_targets CONFIGURE_DEPENDS Fuzz/*.cxx)
add_library(SurfAdaptFuzzTargets OBJECT EXCLUDE_FROM_ALL ${fuzz_targets})
target_link_libraries(SurfAdaptFuzzTargets PRIVATE SurfAdaptCore)
add_library(SurfAdaptExample OBJECT EXCLUDE_FROM_ALL ../Data/Examples/cxx/Remesh.cxx)
target_link_libraries(SurfAdaptExample PRIVATE SurfAdapt::Filters VTK::FiltersSources)

# ARGN are arguments of the core's tests.
function(add_sanitized_test name sanitizers)
  add_test(NAME ${name}
    COMMAND "${CMAKE_CTEST_COMMAND}"
      --build-and-test "${CMAKE_CURRENT_SOURCE_DIR}/Sanitized" "${CMAKE_CURRENT_BINARY_DIR}/${name}"
      --build-generator "${CMAKE_GENERATOR}" --build-noclean
      --build-options
        "-DSURFADAPT_SANITIZERS=${sanitizers}"
        "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}"
        "-DCMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER}"
        "-DEigen3_DIR=${Eigen3_DIR}" "-DGTest_DIR=${GTest_DIR}"
      --test-command SurfAdaptCoreTests ${ARGN})
  # The longest tests start first.
  set_tests_properties(${name} PROPERTIES COST 1000 TIMEOUT 3600)
endfunction()

if(SURFADAPT_TEST_SANITIZED)
  add_sanitized_test(Sanitized address,undefined)
  add_sanitized_test(SanitizedThreads thread --gtest_filter=*OnThreads:*ApartOnRanks:PartitionScheduler.*)
endif()

if(NOT SURFADAPT_HAS_PYTHON)
  return()
elseif(SURFADAPT_HAS_COMMAND)
  set(python "${SURFADAPT_PVPYTHON}")
else()
  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  set(python "${Python3_EXECUTABLE}")
endif()

find_program(SURFADAPT_XVFB_RUN xvfb-run)
set(display "")
if(SURFADAPT_XVFB_RUN)
  # A server that resets when its last client leaves refuses one that connects just then.
  set(display "${SURFADAPT_XVFB_RUN}" -a -s "-screen 0 1280x1024x24 -noreset")
endif()

# One test for each file of a folder, run by pytest. ARGN is the interpreter's command.
function(add_python_tests folder)
  file(GLOB files CONFIGURE_DEPENDS "${folder}/test_*.py")
  foreach(file IN LISTS files)
    get_filename_component(name "${file}" NAME_WE)
    string(REPLACE "test_" "${folder}." name "${name}")
    add_test(NAME "${name}"
      COMMAND ${ARGN} "${CMAKE_CURRENT_SOURCE_DIR}/run_pytest.py" "${file}")
    set_property(TEST "${name}" PROPERTY ENVIRONMENT
      "PYTHONPATH=${PROJECT_BINARY_DIR}/${SURFADAPT_PYTHON_DIRECTORY}:${CMAKE_CURRENT_SOURCE_DIR}/Python"
      "PYTHONDONTWRITEBYTECODE=1"
      "PV_PLUGIN_PATH=${PROJECT_BINARY_DIR}/${SURFADAPT_PLUGIN_DIRECTORY}"
      "SURFADAPT_BUILD=${PROJECT_BINARY_DIR}"
      "SURFADAPT_DATA=${SURFADAPT_DATA_DIRECTORY}")
    set_property(TEST "${name}" PROPERTY TIMEOUT 600)
    if(SURFADAPT_XVFB_RUN IN_LIST ARGN)
      # Two that start together can choose the same display.
      set_property(TEST "${name}" PROPERTY RESOURCE_LOCK display)
    endif()
  endforeach()
endfunction()

add_python_tests(Python "${python}")
add_python_tests(Installed "${python}")
add_python_tests(Portable "${python}")
# What pytest returns when a file skips itself for want of ParaView, PyVista or pip.
set_tests_properties(Portable.plugin Portable.pyvista Portable.wheel PROPERTIES SKIP_RETURN_CODE 5)
if(SURFADAPT_HAS_CAD)
  add_subdirectory(Cad)
  add_python_tests(Cad "${python}")
  set_tests_properties(Cad.cad_in_paraview PROPERTIES SKIP_RETURN_CODE 5)
endif()
if(IS_DIRECTORY "${SURFADAPT_DATA_DIRECTORY}")
  add_python_tests(RealData "${python}")
else()
  message(STATUS "The RealData tests are left out: SURFADAPT_DATA_DIRECTORY "
    "(${SURFADAPT_DATA_DIRECTORY}) is not a folder")
endif()
if(SURFADAPT_HAS_COMMAND)
  add_python_tests(Command "${python}")
  add_python_tests(ParaView ${display} "${python}")
endif()

if(SURFADAPT_HAS_COMMAND AND PARAVIEW_USE_MPI)
  find_program(SURFADAPT_PVBATCH pvbatch HINTS "${ParaView_PREFIX_PATH}/bin")
  find_program(SURFADAPT_MPIEXEC mpiexec)
  if(SURFADAPT_PVBATCH AND SURFADAPT_MPIEXEC)
    # Open MPI otherwise refuses to run in a container, or with more ranks than cores.
    add_python_tests(Parallel "${CMAKE_COMMAND}" -E env
      OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1
      PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
      "${SURFADAPT_MPIEXEC}" -n 3 "${SURFADAPT_PVBATCH}" --symmetric)
  endif()
endif()
