#!/usr/bin/env bash
# Builds and installs the package for macOS on Linux, and links a program against it. Nothing here can be run.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
# shellcheck source=scripts/debian_rust.sh
source scripts/debian_rust.sh

need_cmake
need_system clang-19:clang-19 ld64.lld-19:lld-19 llvm-nm-19:llvm-19
need_python ziglang
# Rust's standard library is compiled from its source.
use_debian_rust rust-web-src
export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_PROFILE_RELEASE_STRIP=false

# Zig's stub of the system's library stands in for Apple's SDK.
build=$PWD/build/macos
export SDKROOT=$build/sdk
mkdir -p "$SDKROOT/usr/lib"
for name in System c m dl pthread iconv; do
    cp "$venv"/lib/*/site-packages/ziglang/lib/libc/darwin/libSystem.tbd "$SDKROOT/usr/lib/lib$name.tbd"
done

target=arm64-apple-macos11
LDFLAGS=-fuse-ld=lld cmake -B "$build" --log-level=WARNING -DCMAKE_SYSTEM_NAME=Darwin -DCMAKE_SYSTEM_PROCESSOR=arm64 \
    -DCMAKE_C_COMPILER=clang-19 -DCMAKE_C_COMPILER_TARGET=$target -DCMAKE_INSTALL_LIBDIR=lib \
    -DCMAKE_INSTALL_NAME_TOOL="$(command -v llvm-install-name-tool-19)" -DLANDAU_BUILD_TESTS=OFF
cmake --build "$build"
cmake --install "$build" --prefix "$build/install" >/dev/null

echo 'double landau_density(double); int main(void) { return landau_density(0) < 0; }' |
    clang-19 --target=$target -fuse-ld=lld -x c - -L"$build/install/lib" -llandau -o "$build/program"
llvm-otool-19 -L "$build/program" | grep @rpath/liblandau.0.dylib
diff <(llvm-nm-19 --extern-only --defined-only --just-symbol-name "$build/install/lib/liblandau.dylib" | cut -c2- | sort) \
    <(sed -n 's/^function \(.*\):.*/\1/p' tests/abi.txt | sort)
echo "The library links for macOS, with its install name and its exports"
