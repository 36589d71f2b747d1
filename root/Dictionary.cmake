# Builds liblandau_root, the dictionary of the RooFit pdfs, where ROOT 6.32 or newer is found with RooFit.
# ROOT's own CMake package is not used, since the one in its PyPI wheel has wrong paths.
#
# The file that includes it sets landau_include_dir, landau_library_dir, lib_to_include and package_dir.

set(default OFF)
if(top_level AND NOT CMAKE_CROSSCOMPILING)
  set(default AUTO)
endif()
set(LANDAU_ROOT ${default} CACHE STRING "Build the ROOT dictionary: ON, OFF, or AUTO for wherever ROOT is found")
set(LANDAU_ROOT_DIR "" CACHE PATH "The folder of ROOT's bin, include and lib, if it is not found otherwise")
if(NOT LANDAU_ROOT)
  return()
endif()

# ROOT's wheel puts only the command `root` on the PATH.
find_program(LANDAU_ROOT_COMMAND root)
mark_as_advanced(LANDAU_ROOT_COMMAND)
get_filename_component(environment "${LANDAU_ROOT_COMMAND}/../.." ABSOLUTE)
file(GLOB wheels "${environment}/lib/python3*/site-packages/ROOT")
find_program(LANDAU_ROOTCLING rootcling HINTS ${LANDAU_ROOT_DIR} ENV LANDAU_ROOT_DIR ENV ROOTSYS ${wheels}
  PATH_SUFFIXES bin)
get_filename_component(root "${LANDAU_ROOTCLING}/../.." ABSOLUTE)
find_path(LANDAU_ROOT_INCLUDE RooFit/EvalContext.h PATHS "${root}" PATH_SUFFIXES include include/root NO_DEFAULT_PATH)
find_library(LANDAU_ROOFIT RooFitCore PATHS "${root}" PATH_SUFFIXES lib lib/root lib64 lib64/root NO_DEFAULT_PATH)
include(CheckLanguage)
check_language(CXX)

# Ends this file, or with LANDAU_ROOT=ON the whole configuration.
macro(leave_out reason)
  if(NOT LANDAU_ROOT STREQUAL "AUTO")
    message(FATAL_ERROR "LANDAU_ROOT is on, but ${reason}")
  endif()
  message(STATUS "Landau::root is left out: ${reason}")
  return()
endmacro()

if(NOT (LANDAU_ROOTCLING AND LANDAU_ROOT_INCLUDE AND LANDAU_ROOFIT AND CMAKE_CXX_COMPILER))
  leave_out("CMake found no ROOT 6.32 or newer with RooFit, or no C++ compiler. LANDAU_ROOT_DIR may name ROOT's folder.")
endif()

enable_language(CXX)
get_filename_component(root_lib "${LANDAU_ROOFIT}" DIRECTORY)
# A dictionary must have the C++ standard of its ROOT.
file(STRINGS "${LANDAU_ROOT_INCLUDE}/RConfigure.h" standard REGEX "define ROOT__cplusplus")
if(standard MATCHES " 2017")
  set(standard 17)
elseif(standard MATCHES " 2020")
  set(standard 20)
else()
  set(standard 23)
endif()

# ROOT looks for this suffix on macOS too.
set(library liblandau_root.so)
set(pcm "${landau_library_dir}/liblandau_root_rdict.pcm")
set(rootcling_inputs -noIncludePaths "-I${landau_include_dir}" landau/root/dictionary.hpp
  "${CMAKE_CURRENT_LIST_DIR}/LinkDef.h")
set(root_libraries Core Hist MathCore RIO RooFitCore)
list(TRANSFORM root_libraries REPLACE ".+" "${root_lib}/lib\\0.so")

# Nobody asked for it, so it must not fail the build. A trial finds a broken ROOT, and one that needs another compiler.
if(LANDAU_ROOT STREQUAL "AUTO" AND NOT LANDAU_ROOT_THAT_WORKS STREQUAL LANDAU_ROOTCLING)
  set(trial "${PROJECT_BINARY_DIR}/root_trial")
  file(MAKE_DIRECTORY "${trial}")
  execute_process(COMMAND "${LANDAU_ROOTCLING}" -f dictionary.cxx ${rootcling_inputs} WORKING_DIRECTORY "${trial}"
    RESULT_VARIABLE failed OUTPUT_VARIABLE log ERROR_VARIABLE log)
  if(NOT failed)
    separate_arguments(flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS} ${CMAKE_SHARED_LINKER_FLAGS}")
    if(APPLE)
      list(APPEND flags -undefined dynamic_lookup)
    endif()
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" ${flags} ${CMAKE_CXX${standard}_STANDARD_COMPILE_OPTION} -shared -fPIC
        "-I${landau_include_dir}" -isystem "${LANDAU_ROOT_INCLUDE}" dictionary.cxx ${root_libraries} -o trial.so
      WORKING_DIRECTORY "${trial}" RESULT_VARIABLE failed OUTPUT_VARIABLE log ERROR_VARIABLE log)
  endif()
  if(failed OR NOT CMAKE_CXX${standard}_STANDARD_COMPILE_OPTION)
    file(WRITE "${trial}/errors.txt" "${log}")
    leave_out("the dictionary does not compile with the ROOT in ${root}. See ${trial}/errors.txt.")
  endif()
  set(LANDAU_ROOT_THAT_WORKS "${LANDAU_ROOTCLING}" CACHE INTERNAL "")
endif()

# The rootmap is written by hand, since that of rootcling declares our namespace in every ROOT process that finds it.
configure_file("${CMAKE_CURRENT_LIST_DIR}/liblandau_root.rootmap" "${landau_library_dir}/liblandau_root.rootmap" COPYONLY)
file(GLOB_RECURSE headers "${landau_include_dir}/*.h*")
add_custom_command(OUTPUT dictionary.cxx "${pcm}"
  COMMAND "${LANDAU_ROOTCLING}" -f dictionary.cxx -s "${landau_library_dir}/${library}" ${rootcling_inputs}
  DEPENDS ${headers} "${CMAKE_CURRENT_LIST_DIR}/LinkDef.h"
  COMMENT "Writing the ROOT dictionary"
  VERBATIM)

add_library(landau_root SHARED "${CMAKE_CURRENT_LIST_DIR}/include_path.cpp" "${CMAKE_CURRENT_BINARY_DIR}/dictionary.cxx")
set_target_properties(landau_root PROPERTIES
  CXX_STANDARD ${standard}
  CXX_EXTENSIONS OFF
  SUFFIX .so
  LIBRARY_OUTPUT_DIRECTORY "${landau_library_dir}"
  INSTALL_RPATH "${LANDAU_ORIGIN};${root_lib}")
target_include_directories(landau_root SYSTEM PUBLIC "${LANDAU_ROOT_INCLUDE}")
target_compile_features(landau_root PUBLIC cxx_std_${standard})
target_compile_definitions(landau_root PRIVATE "LANDAU_LIB_TO_INCLUDE=\"${lib_to_include}\"")
# Programs name no symbol of the dictionary, so the linker must be told to keep it.
set(root_options "")
if(NOT APPLE)
  set(root_options "LINKER:--push-state,--no-as-needed,$<TARGET_FILE:Landau::root>,--pop-state")
endif()
if(EXISTS "${root}/../root.libs")
  get_filename_component(bundled "${root}/../root.libs" ABSOLUTE)
  list(APPEND root_options "LINKER:-rpath-link,${bundled}")
endif()
target_link_libraries(landau_root PUBLIC Landau::landau ${root_libraries} PRIVATE ${CMAKE_DL_LIBS})
target_link_options(landau_root INTERFACE ${root_options})
add_library(Landau::root ALIAS landau_root)

configure_file("${CMAKE_CURRENT_LIST_DIR}/LandauRoot.cmake.in" LandauRoot.cmake @ONLY)
install(TARGETS landau_root COMPONENT root)
install(FILES "${pcm}" "${CMAKE_CURRENT_LIST_DIR}/liblandau_root.rootmap" TYPE LIB COMPONENT root)
install(FILES "${PROJECT_BINARY_DIR}/LandauRoot.cmake" DESTINATION "${package_dir}" COMPONENT root)
