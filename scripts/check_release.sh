#!/usr/bin/env bash
# Tests what scripts/release.sh has written into dist, as a user without Rust would use it. It needs micromamba on the PATH.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_old_compilers
need_conda_environment "$PWD/.tools/conda/python-3.9" python=3.9 matplotlib-base numpy pip pytest
need_conda_environment "$PWD/.tools/conda/python-newest" python numpy pip
need_conda_environment "$PWD/.tools/conda/python-free-threaded" python-freethreading numpy pip
need_system gfortran:gfortran pkg-config:pkg-config
need_root
need_python pytest pytest-xdist

# The results are compared with those of the local build.
install_library ON
install_python_package
LANDAU_OLD_TOOLS=$old_tools LANDAU_OLD_ROOT=$old_root pytest --numprocesses "$(nproc)" --dist worksteal tests/release
