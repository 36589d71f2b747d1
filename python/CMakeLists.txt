# The extension of the Python package, with the library linked into it. `pip install .` builds this.

# A free-threaded Python has no stable ABI, and then this component is empty.
find_package(Python REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
if(SKBUILD_SABI_COMPONENT)
  set(stable_abi USE_SABI 3.9)
endif()
execute_process(COMMAND "${Python_EXECUTABLE}" -c "import numpy; print(numpy.get_include(), end='')"
  OUTPUT_VARIABLE numpy_headers COMMAND_ERROR_IS_FATAL ANY)

Python_add_library(_ufuncs MODULE ${stable_abi} WITH_SOABI ufuncs.c)
target_compile_features(_ufuncs PRIVATE c_std_99)
target_include_directories(_ufuncs SYSTEM PRIVATE "${numpy_headers}")
target_link_libraries(_ufuncs PRIVATE Landau::landau_static)
# The package also calls the C functions through ctypes. They must be its own, even beside another liblandau.
if(APPLE)
  target_link_options(_ufuncs PRIVATE LINKER:-all_load)
else()
  target_link_options(_ufuncs PRIVATE LINKER:-Bsymbolic "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()
install(TARGETS _ufuncs DESTINATION liblandau COMPONENT python)
