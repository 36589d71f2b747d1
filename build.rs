//! Names the shared library after its ABI, and tells the tests what to compile C for.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-env=LANDAU_TARGET={}", env::var("TARGET").unwrap());
    // Cargo hands cdylib link arguments on to dependents, so only CMake's build asks for a name.
    println!("cargo::rerun-if-env-changed=LANDAU_LINK_NAME");
    if let Ok(flag) = env::var("LANDAU_LINK_NAME") {
        println!("cargo::rustc-cdylib-link-arg={flag}");
    }
}
