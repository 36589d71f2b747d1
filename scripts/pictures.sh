#!/usr/bin/env bash
# Makes the pictures in docs/pictures. The one of speed shows the last run of bench.sh, if there is one.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_root
need_python matplotlib
install_library OFF
grep -qs RooFit.batch build/bench.md || scripts/bench.sh functions

python tools/pictures/error.py "$prefix/lib/liblandau.so" tests/data/values.csv docs/pictures/error.png
python tools/pictures/speed.py build/bench.md docs/pictures/speed.png
export LD_LIBRARY_PATH=$prefix/lib ROOT_INCLUDE_PATH=$prefix/include
python tools/pictures/straggling.py tests/data/vavilov.csv docs/pictures
root -l -b -q 'examples/root/fit_spectrum.C("", "", -INFINITY, INFINITY, "docs/pictures/fit.png")'

need_python pandas uproot
install_python_package
(cd build && python ../examples/python/calibrate.py && mv calibration_overview.png ../docs/pictures/channels.png)
python examples/python/tpc.py docs/pictures/tpc.png
