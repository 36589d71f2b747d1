#!/usr/bin/env bash
# Builds the library, installs it in build/install, then builds and runs a C++ example against that.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

install_library OFF
cmake -S examples/cpp -B build/demo --log-level=WARNING -DCMAKE_PREFIX_PATH="$prefix"
cmake --build build/demo --target demo
echo
build/demo/demo
