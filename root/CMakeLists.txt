# The dictionary alone, for a package that is installed already. build.cmake builds this.
cmake_minimum_required(VERSION 3.20...4.0)
project(LandauDictionary C CXX)

find_package(Landau REQUIRED PATHS "${CMAKE_INSTALL_PREFIX}" NO_DEFAULT_PATH)
get_target_property(landau_include_dir Landau::landau INTERFACE_INCLUDE_DIRECTORIES)
get_filename_component(installed_libraries "${Landau_DIR}/../.." ABSOLUTE)
file(RELATIVE_PATH lib_to_include "${installed_libraries}" "${landau_include_dir}")
set(CMAKE_INSTALL_LIBDIR "${installed_libraries}")
set(package_dir "${Landau_DIR}")
set(landau_library_dir "${PROJECT_BINARY_DIR}/lib")
set(LANDAU_ROOT ON CACHE STRING "")
include(Dictionary.cmake)
