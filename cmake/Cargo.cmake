# Finds cargo, and has it build both libraries into ${landau_library_dir}.

if(WIN32)
  message(FATAL_ERROR "Landau's CMake build is for Linux and macOS. On Windows use `cargo build --release`.")
endif()

string(REGEX MATCH "\nrust-version = \"([0-9.]+)\"" _ "${manifest}")
set(least_rust ${CMAKE_MATCH_1})
set(remedy "Install Rust ${least_rust} or newer from https://rustup.rs (or run `rustup update`), or set LANDAU_CARGO \
to its cargo. Landau's binary archive needs no Rust.")

find_program(LANDAU_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" DOC "Rust's cargo")
execute_process(COMMAND "${LANDAU_CARGO}" --version --verbose OUTPUT_VARIABLE cargo_version ERROR_QUIET)
if(NOT cargo_version MATCHES "^cargo ([0-9.]+)")
  message(FATAL_ERROR "Landau is built by cargo, and no working cargo was found. ${remedy}")
elseif(CMAKE_MATCH_1 VERSION_LESS least_rust)
  set(old_cargo "${LANDAU_CARGO}")
  unset(LANDAU_CARGO CACHE)
  message(FATAL_ERROR "${old_cargo} is version ${CMAKE_MATCH_1}, which is too old for Landau. ${remedy}")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/Target.cmake")

set(features "")
if(LANDAU_CERNLIB)
  set(features --features cernlib)
endif()
# A folder for each setting, so that a change of the option always brings new libraries.
set(cargo_dir "${PROJECT_BINARY_DIR}/cargo/cernlib-${LANDAU_CERNLIB}")

# CMake has put LDFLAGS into these flags.
separate_arguments(link_flags NATIVE_COMMAND "${CMAKE_SHARED_LINKER_FLAGS}")
if(CMAKE_C_COMPILER_TARGET)
  list(APPEND link_flags ${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET})
endif()
if(CMAKE_SYSROOT)
  list(APPEND link_flags "--sysroot=${CMAKE_SYSROOT}")
endif()
set(object_linker "${CMAKE_LINKER}")
if(APPLE)
  list(APPEND link_flags -Wl,-install_name,@rpath/${LANDAU_SONAME})
else()
  # Nothing can panic or unwind, and only the personality routine would keep Rust's runtime alive.
  list(APPEND link_flags -Wl,-soname,${LANDAU_SONAME} -Wl,--defsym=rust_eh_personality=0)
  # Of the linkers, only GNU's own merges an archive as Collect.cmake needs it.
  execute_process(COMMAND "${CMAKE_C_COMPILER}" -print-prog-name=ld.bfd OUTPUT_VARIABLE bfd
    OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  find_program(LANDAU_GNU_LD NAMES "${bfd}" ld.bfd)
  mark_as_advanced(LANDAU_GNU_LD)
  if(LANDAU_GNU_LD)
    set(object_linker "${LANDAU_GNU_LD}")
  endif()
endif()
list(TRANSFORM link_flags PREPEND -Clink-arg=)

# Cargo runs only after a change, so that an installation as another user does not need it.
# Without the rlib it optimises across crates.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/*.rs")
set(libraries "${landau_library_dir}/${LANDAU_SONAME}" "${landau_library_dir}/liblandau.a")
add_custom_command(OUTPUT ${libraries}
  COMMAND "${LANDAU_CARGO}" rustc --lib --release --locked --no-default-features ${features}
    --crate-type cdylib,staticlib --target ${rust_target} --target-dir "${cargo_dir}" --
    "-Clinker=${CMAKE_C_COMPILER}" ${link_flags}
  COMMAND "${CMAKE_COMMAND}" "-DFROM=${cargo_dir}/${rust_target}/release" "-DTO=${landau_library_dir}"
    -DSHARED=${LANDAU_SHARED} -DSONAME=${LANDAU_SONAME} "-DLINKER=${object_linker}" "-DOBJCOPY=${CMAKE_OBJCOPY}"
    "-DAR=${CMAKE_AR}" -P "${CMAKE_CURRENT_LIST_DIR}/Collect.cmake"
  DEPENDS ${sources} "${PROJECT_SOURCE_DIR}/Cargo.toml" "${PROJECT_SOURCE_DIR}/Cargo.lock"
    "${CMAKE_CURRENT_LIST_DIR}/Collect.cmake"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building liblandau with cargo for ${rust_target}"
  USES_TERMINAL VERBATIM)
add_custom_target(landau_libraries ALL DEPENDS ${libraries})
