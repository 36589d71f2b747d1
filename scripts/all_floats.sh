#!/usr/bin/env bash
# Runs all 2^32 floats through each CERNLIB entry point, and the functions in single precision behind them.
# Usage: all_floats.sh [PART], where PART of a name, such as LAN, picks some.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

install_library ON
build/library/cpp_tests/all_floats_landau 1 "$@"
