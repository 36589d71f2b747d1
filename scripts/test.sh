#!/usr/bin/env bash
# Runs every test and linter. With --quick it runs only the Rust tests that take little time, and needs only cargo.
# LANDAU_EXTRA_REFERENCE may name a folder with more reference values, in the format of tests/data, and LANDAU_SPECTRA
# one with the measured spectra of tests/api/fit/measured.rs.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

if [[ ${1:-} == --quick ]]; then
    need_rust test
    cargo test --locked --test api -- --skip fit::toys --skip fit::options --skip fit::troubles --skip fit::reasons \
        --skip monte_carlo --skip any_layer --skip steps::
    echo "The quick tests passed in $SECONDS s"
    exit
fi

# Before any download, name all that this script cannot install.
complete=true
need_rust test clippy fmt || complete=false
need_system cc:gcc c++:g++ gfortran:gfortran git:git gsl-config:libgsl-dev m4:m4 make:make mold:mold \
    pkg-config:pkg-config python3:python3-venv qemu-x86_64:qemu-user valgrind:valgrind || complete=false
$complete || exit 1
need_root
need_dask
need_matplotlib
need_python awkward==2.15.1 build==1.6.1 hist==2.12.1 iminuit==2.33.0 numba==0.68.1 pandas==3.1.2 pytest==9.2.0 \
    pytest-xdist==3.9.0 uproot==5.7.9

scripts/lint.sh
cargo test --locked --all-features -- ${LANDAU_SPECTRA:+--include-ignored}
cargo test --quiet --locked --release --manifest-path tools/Cargo.toml --lib

install_library ON
ctest --test-dir build/library --output-on-failure --parallel "$(nproc)"
build_benchmark
install_python_package
pytest --verbose --numprocesses "$(nproc)" --dist worksteal
echo "All tests passed in $SECONDS s"
