//! `include/landau.h` is what cbindgen makes of `src/ffi`. With `LANDAU_UPDATE` set, this writes it.

use std::{env, fs};

#[test]
fn the_header_is_up_to_date() {
    let mut config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    config.after_includes = Some(format!(
        "\n// The version of this header.\n\
         #define LANDAU_VERSION_MAJOR {}\n#define LANDAU_VERSION_MINOR {}\n#define LANDAU_VERSION_PATCH {}\n\
         #define LANDAU_VERSION {:?}",
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
        env!("CARGO_PKG_VERSION"),
    ));
    let mut header = Vec::new();
    cbindgen::Builder::new()
        .with_config(config)
        .with_src("src/ffi/mod.rs")
        .generate()
        .unwrap()
        .write(&mut header);
    if env::var_os("LANDAU_UPDATE").is_some() {
        fs::write("include/landau.h", &header).unwrap();
    }
    assert!(fs::read("include/landau.h").unwrap() == header, "run scripts/generate.sh interface");
}
