# No one request for a version is met by both Eigen 3.4 and Eigen 5.
find_package(Eigen3 QUIET NO_MODULE)
if(NOT Eigen3_FOUND OR Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR
    "Eigen 3.4 or later is missing. Install it, or add its prefix to CMAKE_PREFIX_PATH.")
endif()
