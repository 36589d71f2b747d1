#!/usr/bin/env bash
# Writes a release into dist: the binary archive, the wheel, the sdist, the crate and their checksums.
# It needs micromamba on the PATH, for a compiler with glibc 2.17 and for the oldest Rust that the library supports.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_old_compilers
need_conda_environment "$PWD/.tools/conda/rust" "rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)"
need_python auditwheel build patchelf
need_cmake
export CC=${old_tools}gcc PATH=$PWD/.tools/conda/rust/bin:$PATH
unset CFLAGS RUSTFLAGS
build=$PWD/build/release
rm -rf dist "$build"
mkdir -p dist "$build"
# conda-forge has changed GCC's specs so that all it links gets an RPATH. These are GCC's own.
"$CC" -dumpspecs >"$build/specs"
export LDFLAGS=-specs=$build/specs

# Cargo refuses a checkout with changes.
cargo package --quiet --locked --no-verify --target-dir "$build/crate"
cp "$build"/crate/package/*.crate dist

cmake -B "$build" --log-level=WARNING -DCMAKE_INSTALL_LIBDIR=lib -DLANDAU_BUILD_TESTS=OFF -DLANDAU_ROOT=OFF
cmake --build "$build"
(cd "$build" && cpack >/dev/null && mv landau-*.tar.gz "$OLDPWD/dist")

# The wheel is built from the sdist, with those libraries.
LANDAU_PREBUILT=$build/lib python -m build --outdir "$build/wheel"
mv "$build"/wheel/*.tar.gz dist
auditwheel repair --plat manylinux2014_x86_64 --only-plat --wheel-dir dist "$build"/wheel/*.whl

cd dist
sha256sum -- *landau* | tee SHA256SUMS
