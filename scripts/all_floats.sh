#!/usr/bin/env bash
# Runs all 2^32 floats through each CERNLIB entry point.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

install_library ON
build/library/cpp_tests/all_floats_landau 1
