#!/usr/bin/env bash
# Times the shared library beside ROOT, RooFit and GSL, and keeps the tables in build/bench.md.
# Usage: bench.sh [functions|arrays|series|gauss|fits|sampling]
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_root
need_system gsl-config libgsl-dev
install_library
cmake -S benches -B build/bench --log-level=WARNING -DCMAKE_PREFIX_PATH="$prefix"
cmake --build build/bench
build/bench/bench "$@" | tee build/bench.md
