#!/usr/bin/env bash
# Runs the C and C++ tests on builds whose optimiser differs from the usual one, and checks that their bits are the same.
# Usage: other_builds.sh [native|aarch64]. The first uses all of this CPU; the second runs under qemu.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
# shellcheck source=scripts/debian_rust.sh
source scripts/debian_rust.sh

install_library ON
expected=$(build/library/cpp_tests/same_bits_landau | cut -d' ' -f2)

# check NAME CMAKE_OPTIONS...
check() {
    local build=build/$1
    cmake -B "$build" --log-level=WARNING -DLANDAU_ROOT=OFF "${@:2}"
    cmake --build "$build"
    ctest --test-dir "$build" --parallel "$(nproc)" --exclude-regex "$slow_static_tests" \
        --output-on-failure
    if ! grep -q " $expected\$" "$build/Testing/Temporary/LastTest.log"; then
        echo "The hash of the results in $build is not $expected" >&2
        exit 1
    fi
}

if [[ ${1:-native} == native ]]; then
    RUSTFLAGS=-Ctarget-cpu=native check native
fi
if [[ ${1:-aarch64} == aarch64 ]]; then
    need_system aarch64-linux-gnu-g++:g++-aarch64-linux-gnu qemu-aarch64:qemu-user
    [[ -d $(rustc --print target-libdir --target aarch64-unknown-linux-gnu) ]] || use_debian_rust libstd-rust-web-dev:arm64
    check aarch64 --toolchain "$PWD/cmake/aarch64.cmake"
fi
