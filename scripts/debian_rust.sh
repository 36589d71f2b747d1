# shellcheck shell=bash
# Sourced by the scripts that cross-compile where rustup cannot add a target. It unpacks Debian's own Rust into
# .tools, without installing it.

debian_rust=$PWD/.tools/debian-rust

# unpack_debian PACKAGE... also takes packages of arm64.
unpack_debian() {
    local package apt=(apt-get -qq -o "APT::Architectures=amd64,arm64" -o "Dir::State::Lists=$debian_rust/lists"
        -o "Dir::Cache=$debian_rust/cache" -o "APT::Sandbox::User=$(id -un)")
    for package; do
        [[ ! -e $debian_rust/unpacked/$package ]] || continue
        echo "Unpacking Debian's $package into .tools/debian-rust"
        mkdir -p "$debian_rust"/{lists/partial,cache,unpacked}
        compgen -G "$debian_rust/lists/*_Packages*" >/dev/null || "${apt[@]}" update
        (cd "$debian_rust/cache" && "${apt[@]}" download "$package" && dpkg -x ./*.deb "$debian_rust" && mv ./*.deb "../unpacked/$package")
    done
}

# The first dependency of an unpacked package that matches a pattern.
dependency() {
    dpkg --field "$debian_rust/unpacked/$1" Depends | grep -o "$2" | head -1
}

# use_debian_rust PACKAGE... unpacks the compiler and those packages, and has cargo use it.
use_debian_rust() {
    unpack_debian rustc-web libstd-rust-web-dev "$@"
    local runtime
    runtime=$(dependency libstd-rust-web-dev 'libstd-rust-web-[0-9.]\+')
    unpack_debian "$runtime"
    unpack_debian "$(dependency "$runtime" 'libllvm[0-9]\+')" libz3-4 libedit2 libxml2
    export RUSTC=$debian_rust/usr/bin/rustc LD_LIBRARY_PATH=$debian_rust/usr/lib/x86_64-linux-gnu:$debian_rust/usr/lib
}
