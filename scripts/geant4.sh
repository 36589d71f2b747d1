#!/usr/bin/env bash
# Builds the Geant4 example and benchmark with conda-forge's Geant4 and compiler. It needs micromamba on the PATH.
#
#   geant4.sh          checks the model by real runs
#   geant4.sh table    prints the manual's table, and draws its picture
#   geant4.sh speed    times whole runs and single calls beside Geant4's
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_micromamba
need_python matplotlib pytest pytest-xdist scipy
geant4=$PWD/.tools/conda/geant4
need_conda_environment "$geant4" 'geant4=11.4.*=noqt*' cxx-compiler expat freetype zlib
inside=(micromamba run --prefix "$geant4")

cmake_dir=$PWD/build/geant4
install_library OFF
for folder in examples benches; do
    "${inside[@]}" cmake -S $folder/geant4 -B "$cmake_dir/$folder" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_PREFIX_PATH="$prefix;$geant4" -DCMAKE_CXX_FLAGS="-Wall -Wextra -Wshadow -Werror"
    "${inside[@]}" cmake --build "$cmake_dir/$folder"
done

slab=$cmake_dir/examples/slab
case ${1:-} in
table) "${inside[@]}" "$venv/bin/python" examples/geant4/compare.py "$slab" docs/pictures/geant4.png ;;
speed)
    "${inside[@]}" env PYTHONPATH=examples/geant4 "$venv/bin/python" benches/geant4/whole_run.py "$slab"
    "${inside[@]}" "$cmake_dir/benches/fluctuations"
    ;;
*) "${inside[@]}" env LANDAU_SLAB="$slab" "$venv/bin/pytest" --numprocesses "$(nproc)" --dist worksteal tests/geant4 ;;
esac
