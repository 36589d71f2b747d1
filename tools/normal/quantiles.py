"""Prints src/tables/normal.rs: the quantiles of the normal distribution, as straight pieces."""

from statistics import NormalDist, linear_regression

OCTAVES, STEPS = 52, 8
HEAD = f"""//! The quantiles of the normal distribution, to 0.001.
//!
//! Made by `scripts/generate.sh`. Do not edit.

/// For a tail of probability q, the distance from the mean is a + b·q deviations. There are {STEPS} pieces to an
/// octave of q, from 2⁻⁵³ on. The last one starts at ½.
pub static NORMAL: [[f32; 2]; {OCTAVES * STEPS + 1}] = ["""


def piece(octave: int, step: int) -> str:
    """The line of least squares, which has the piece's mean."""
    places = [1 + (step + (i + 0.5) / 64) / STEPS for i in range(64)]
    slope, start = linear_regression(places, [-NormalDist().inv_cdf(place * 2.0**octave) for place in places])
    return f"[{start:.5f}, {slope / 2.0**octave:.4e}],"


if __name__ == "__main__":
    print(HEAD)
    for octave in range(-1 - OCTAVES, -1):
        print("   ", *(piece(octave, step) for step in range(STEPS)))
    print("    [0.0, 0.0],\n];")
