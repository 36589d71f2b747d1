#!/usr/bin/env bash
# Builds and runs the tests of each release against today's library, in every language. It needs the git history.
# tests/released says which of their checks no longer apply, and why.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

releases=(fc1658a 92eb16d)
(($#)) && releases=("$@")

need_system gfortran:gfortran git:git patch:patch
need_root
need_dask
need_peers
install_library ON
install_python_package
checkout=$PWD

for release in "${releases[@]}"; do
    if ! git cat-file -e "$release^{commit}"; then
        echo "NOT TESTED: this clone lacks the release $release. Run git fetch --unshallow." >&2
        continue
    fi
    old=$checkout/build/released/$release
    rm -rf "$old" && mkdir -p "$old/build"
    git archive "$release" | tar -x --touch -C "$old"
    [[ ! -e tests/released/$release.patch ]] || patch --quiet -p1 -d "$old" <"tests/released/$release.patch"
    # The old tests install the package from there.
    ln -s "$checkout"/build/{library,install} "$old/build"
    printf '%s\n' 'cmake_minimum_required(VERSION 3.20)' 'project(Released C CXX)' 'find_package(Landau 0.1 REQUIRED)' \
        'set(LANDAU_CERNLIB ON)' 'enable_testing()' 'add_subdirectory(cpp_tests)' >"$old/CMakeLists.txt"
    cmake -S "$old" -B "$old/build/tests" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release -DCMAKE_PREFIX_PATH="$prefix"
    cmake --build "$old/build/tests"
    ctest --test-dir "$old/build/tests" --output-on-failure --parallel "$(nproc)" --exclude-regex '_static$'

    # Today's crate runs the old tests of its interface.
    rm -r "$old/src/lib.rs" "$old/benches"
    sed "s|^\[lib\]|&\npath = \"$checkout/src/lib.rs\"|" Cargo.toml >"$old/Cargo.toml"
    cp Cargo.lock "$old"
    (
        cd "$old"
        CARGO_TARGET_DIR=$checkout/build/released/target cargo test --quiet --all-features --test api
        shopt -s nullglob
        pytest --numprocesses "$(nproc)" --dist worksteal tests/package/test_{conventions,examples,legacy,root*}.py tests/pytho[n]
    )
done
