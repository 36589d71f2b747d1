#!/usr/bin/env bash
# Builds the conda package with conda-forge's compilers and Rust, tests it, and leaves it in build/conda.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_python patchelf py-rattler-build
rm -rf build/conda
python conda/build.py conda/recipe.yaml build/conda
