#!/usr/bin/env bash
# Breaks the code in small ways with cargo-mutants, and lists the changes that its Rust tests do not notice.
# Usage: mutants.sh fit|layers|sampler|vavilov [K/N [OPTION...]]. With K/N it tries every Nth mutant, from the Kth on.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

case ${1:-} in
fit) folder=src/fit targets=(--lib --test=api) filters=(fit::) ;;
layers) folder=src/matter targets=(--lib --test=api) filters=(matter:: layers:: energy_loss::) ;;
sampler) folder=src/matter/sampler targets=(--lib --test=api) filters=(sampler::) ;;
vavilov) folder=src/models/vavilov targets=(--test=api) filters=(vavilov::) ;;
*) echo "Name a part: fit, layers, sampler or vavilov." >&2 && exit 1 ;;
esac

export PATH=$PWD/.tools/cargo/bin:$PATH
command -v cargo-mutants >/dev/null || cargo install --quiet --locked --debug --root .tools/cargo cargo-mutants@27.1.0
mkdir -p "build/mutants/$1"
# Stopping at the first failure is an unstable option of the test harness.
RUSTC_BOOTSTRAP=1 CARGO_PROFILE_DEV_INCREMENTAL=true cargo mutants --gitignore=true --output "build/mutants/$1" \
    --file "$folder/**" --shard "${2:-0/1}" --sharding round-robin --timeout-multiplier 3 "${targets[@]/#/--cargo-arg=}" \
    "${@:3}" -- -- -Zunstable-options --fail-fast "${filters[@]}"
