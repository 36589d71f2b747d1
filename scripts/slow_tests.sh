#!/usr/bin/env bash
# Runs the tests that test.sh leaves out: every route of installing, older CPUs under qemu, valgrind, the long tests of
# the static library, those of the high-precision reference, and the build of the benchmark.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_system gfortran:gfortran m4:m4 mold:mold pkg-config:pkg-config qemu-x86_64:qemu-user valgrind:valgrind
need_root
need_python build==1.6.1 pytest==9.2.0 pytest-xdist==3.9.0

cargo test --quiet --locked --release --manifest-path tools/Cargo.toml --lib
install_library ON
ctest --test-dir build/library --output-on-failure --parallel "$(nproc)" --tests-regex "$slow_static_tests"
build_benchmark
pytest --numprocesses "$(nproc)" --dist worksteal -m slow tests/package
