//! `include/landau.h` is what cbindgen makes of `src/ffi`. With `LANDAU_UPDATE` set, this writes it.

use std::{env, fs};

/// Released programs may name all 16 elements of `landau_fit_options.reserved`, so the options that took the first
/// one share it in a union, which cbindgen cannot write.
fn with_whole_reserve(header: &str) -> String {
    let start = header.find("  // 1 to skip the search").unwrap();
    let end = start + header[start..].find("  // Must be zeros").unwrap();
    let options: String = header[start..end].lines().map(|line| format!("    {line}\n")).collect();
    let (_, rest) = header[end..].split_once("reserved[15];\n").unwrap();
    format!(
        "{}  LANDAU_ANONYMOUS union {{\n    // Beyond the options below it must be zeros. Later releases may give them a \
         meaning.\n    double reserved[16];\n    LANDAU_ANONYMOUS struct {{\n{options}    }};\n  }};\n{rest}",
        &header[..start]
    )
}

#[test]
fn the_header_is_up_to_date() {
    let mut config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    config.after_includes = Some(format!(
        "\n// The version of this header.\n\
         #define LANDAU_VERSION_MAJOR {}\n#define LANDAU_VERSION_MINOR {}\n#define LANDAU_VERSION_PATCH {}\n\
         #define LANDAU_VERSION {:?}\n\n\
         // Members without a name are in C11, and an extension of all usual C99 and C++ compilers.\n\
         #ifdef __GNUC__\n#define LANDAU_ANONYMOUS __extension__\n#else\n#define LANDAU_ANONYMOUS\n#endif",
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
    let header = with_whole_reserve(&String::from_utf8(header).unwrap()).into_bytes();
    if env::var_os("LANDAU_UPDATE").is_some() {
        fs::write("include/landau.h", &header).unwrap();
    }
    assert!(fs::read("include/landau.h").unwrap() == header, "run scripts/generate.sh interface");
}
