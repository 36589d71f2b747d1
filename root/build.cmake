# Builds the dictionary for the ROOT on the PATH, and adds it to the package that this file is installed in:
#
#     cmake -P DIR/share/landau/root/build.cmake

get_filename_component(prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
set(build "${CMAKE_CURRENT_LIST_DIR}/build")
# What an earlier run left belongs to another ROOT, perhaps.
file(GLOB earlier "${prefix}/lib*/cmake/Landau/LandauRoot.cmake")
file(REMOVE_RECURSE "${build}" ${earlier})
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND "${CMAKE_COMMAND}" -S "${CMAKE_CURRENT_LIST_DIR}" -B "${build}"
  -DCMAKE_BUILD_TYPE=Release "-DCMAKE_INSTALL_PREFIX=${prefix}")
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND "${CMAKE_COMMAND}" --build "${build}" --target install)
file(REMOVE_RECURSE "${build}")
