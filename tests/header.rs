//! `include/landau.h` is what cbindgen makes of `src/ffi`. With `LANDAU_UPDATE` set, this writes it.

use std::{env, fs};

/// cbindgen writes all constants and types ahead of the functions.
fn with_the_four_first(header: &str) -> String {
    let is_main = |block: &&str| {
        ["density", "cdf", "moment1", "moment2"]
            .iter()
            .any(|name| block.ends_with(&format!(" landau_{name}(double x);")))
    };
    let (four, mut blocks): (Vec<_>, Vec<_>) = header.split("\n\n").partition(is_main);
    assert_eq!(four.len(), 4);
    let four = four.join("\n\n");
    let linked =
        format!("#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{four}\n\n#ifdef __cplusplus\n}}\n#endif");
    blocks.insert(blocks.iter().position(|block| block.contains("#define LANDAU_VERSION")).unwrap(), &linked);
    blocks.join("\n\n")
}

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
    let header = with_the_four_first(&String::from_utf8(header).unwrap());
    if env::var_os("LANDAU_UPDATE").is_some() {
        fs::write("include/landau.h", &header).unwrap();
    }
    assert!(fs::read_to_string("include/landau.h").unwrap() == header, "run scripts/generate.sh interface");
}
