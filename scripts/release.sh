#!/usr/bin/env bash
# Writes a release into dist: the binary archive, the wheel, the sdist, the crate and their checksums.
# It needs micromamba on the PATH, for a compiler with glibc 2.17 and for the oldest Rust that the library supports.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_old_compilers
need_conda_environment "$PWD/.tools/conda/rust" "rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)"
need_python auditwheel build patchelf wheel
need_cmake
export CC=${old_tools}gcc PATH=$PWD/.tools/conda/rust/bin:$PATH
unset CFLAGS LDFLAGS RUSTFLAGS
build=$PWD/build/release
rm -rf dist "$build"/{crate,wheel,unpacked}

# This comes first, since cargo refuses a checkout with changes.
cargo package --quiet --locked --no-verify --target-dir "$build/crate"
mkdir dist
cp "$build"/crate/package/*.crate dist

cmake -B "$build" --log-level=WARNING -DCMAKE_INSTALL_LIBDIR=lib -DLANDAU_BUILD_TESTS=OFF -DLANDAU_ROOT=OFF
cmake --build "$build"
# conda-forge's compiler gives all that it links an RPATH.
patchelf --remove-rpath "$build/lib/liblandau.so.0"
(cd "$build" && cpack >/dev/null && mv landau-*.tar.gz "$OLDPWD/dist")

# The wheel is built from the sdist, with those libraries.
LANDAU_PREBUILT=$build/lib python -m build --outdir "$build/wheel" >"$build/wheel.log"
mv "$build"/wheel/*.tar.gz dist
wheel unpack --dest "$build/unpacked" "$build"/wheel/*.whl
patchelf --remove-rpath "$build"/unpacked/*/liblandau/*.so
wheel pack --dest-dir "$build/wheel" "$build"/unpacked/*
auditwheel repair --plat manylinux2014_x86_64 --only-plat --wheel-dir dist "$build"/wheel/*.whl 2>>"$build/wheel.log"

(cd dist && sha256sum -- * | tee ../build/release/SHA256SUMS)
mv "$build/SHA256SUMS" dist
