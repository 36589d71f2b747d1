//! Compiles C and C++ callers, and runs them on this build of the library, which checks for overflow.

#![cfg(all(target_os = "linux", feature = "cernlib"))]

use std::env;
use std::path::Path;
use std::process::Command;

fn host() -> String {
    let rustc = Command::new("rustc").arg("-vV").output().unwrap().stdout;
    String::from_utf8(rustc).unwrap().lines().find_map(|line| line.strip_prefix("host: ")).unwrap().into()
}

fn compile_and_run(source: &str, standard: &str) {
    let cpp = standard.starts_with("c++");
    let mut build = cc::Build::new();
    build.cpp(cpp).std(standard).target(&host()).host(&host()).opt_level(0).cargo_metadata(false);
    build.include("include").flag("-pedantic").warnings(true).warnings_into_errors(true);
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{source}-{standard}"));
    // Cargo puts the library beside the tests.
    let library = env::current_exe().unwrap().with_file_name("liblandau.so");
    let mut compile = build.get_compiler().to_command();
    compile.args(["-x", if cpp { "c++" } else { "c" }]).arg(Path::new("cpp_tests").join(source));
    compile.args(["-x", "none"]).arg(library).args(["-lm", "-o"]).arg(&program);
    assert!(compile.status().unwrap().success(), "{source} does not compile as {standard}");
    // The argument is the number of rounds, in place of the usual.
    let rounds = env::var_os("LANDAU_THOROUGH").is_none().then_some("3000");
    assert!(Command::new(program).args(rounds).status().unwrap().success(), "{source} fails");
}

#[test]
fn the_header_serves_c99() {
    compile_and_run("c_api.c", "c99");
}

#[test]
fn the_header_serves_cpp11() {
    compile_and_run("c_api.c", "c++11");
}

#[test]
fn arbitrary_bits_overflow_no_integer() {
    compile_and_run("properties.cpp", "c++17");
}
