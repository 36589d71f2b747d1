#!/usr/bin/env bash
# Prints the figures behind the errors of the paper that docs/series.md lists.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

need_python mpmath
python tools/paper/errors.py
