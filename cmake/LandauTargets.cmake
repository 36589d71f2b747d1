# The targets that users link. The build tree and the installed package share this file.

if(APPLE)
  set(LANDAU_SHARED liblandau.dylib)
  set(LANDAU_SONAME liblandau.0.dylib)
  set(LANDAU_ORIGIN @loader_path)
  set(LANDAU_ONLY_WHAT_IS_USED -dead_strip)
else()
  set(LANDAU_SHARED liblandau.so)
  set(LANDAU_SONAME liblandau.so.0)
  set(LANDAU_ORIGIN $ORIGIN)
  set(LANDAU_ONLY_WHAT_IS_USED --gc-sections)
endif()
set(LANDAU_STATIC_DEPENDENCIES pthread dl m)

function(landau_define_targets library_dir include_dir)
  # A subproject's targets must be visible to its parent.
  set(scope "")
  if(TARGET landau_libraries)
    set(scope GLOBAL)
  endif()

  set(name_prefix "")
  if(APPLE)
    set(name_prefix @rpath/)
  endif()

  if(NOT TARGET Landau::landau)
    add_library(Landau::landau SHARED IMPORTED ${scope})
    set_target_properties(Landau::landau PROPERTIES
      IMPORTED_LOCATION "${library_dir}/${LANDAU_SONAME}"
      IMPORTED_SONAME ${name_prefix}${LANDAU_SONAME}
      INTERFACE_INCLUDE_DIRECTORIES "${include_dir}")
    add_library(Landau::landau_static STATIC IMPORTED ${scope})
    set_target_properties(Landau::landau_static PROPERTIES
      IMPORTED_LOCATION "${library_dir}/liblandau.a"
      INTERFACE_INCLUDE_DIRECTORIES "${include_dir}"
      INTERFACE_LINK_OPTIONS LINKER:${LANDAU_ONLY_WHAT_IS_USED}
      INTERFACE_LINK_LIBRARIES "${LANDAU_STATIC_DEPENDENCIES}")
    # Landau::landau asks for no standard, since C and C++11 programs use it for landau.h.
    add_library(Landau::cxx INTERFACE IMPORTED ${scope})
    set_target_properties(Landau::cxx PROPERTIES
      INTERFACE_COMPILE_FEATURES cxx_std_17
      INTERFACE_LINK_LIBRARIES Landau::landau)
  endif()

  # A .mod file is tied to its compiler, so the user's project compiles the module.
  if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET Landau::fortran)
    set(module_dir "${CMAKE_CURRENT_BINARY_DIR}/landau_modules")
    add_library(landau_fortran STATIC EXCLUDE_FROM_ALL "${include_dir}/landau.f90")
    set_target_properties(landau_fortran PROPERTIES
      Fortran_MODULE_DIRECTORY "${module_dir}"
      POSITION_INDEPENDENT_CODE ON)
    target_include_directories(landau_fortran PUBLIC "${module_dir}")
    target_link_libraries(landau_fortran PUBLIC Landau::landau)
    add_library(Landau::fortran ALIAS landau_fortran)
  endif()
endfunction()
