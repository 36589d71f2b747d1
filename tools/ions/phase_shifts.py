"""Prints src/tables/ions.rs, from Dirac's phase shifts in the Coulomb field of a point-like nucleus.

J. Lindhard and A. H. Sørensen, Phys. Rev. A 53 (1996) 2443. The symbols are those of src/matter/passage.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.special import loggamma, psi

ETA_STEPS, GAMMA_STEPS = 32, 16

HEAD = f"""\
//! How the collisions of a bare ion differ from those of a proton, by Lindhard and Sørensen's theory.
//!
//! Made by `scripts/generate.sh`. Do not edit.

/// For η = αz/β from −1 to 1, and 1/γ from 0 to 1: the factors of √ε and of ε in the spectrum, and Bloch's term.
pub static IONS: [[[f32; 3]; {GAMMA_STEPS + 1}]; {ETA_STEPS + 1}] = ["""


def sums(eta: float, inverse_gamma: float, waves: int) -> NDArray[np.float64]:
    """Their ΔL, which adds to Bethe's logarithm, and X, the variance over Bohr's, from so many partial waves."""
    beta2 = 1 - inverse_gamma**2

    def scattering(k: NDArray[np.float64]) -> NDArray[np.complex128]:
        """exp(2iδ) of the wave with Dirac's quantum number k."""
        s, orbit = np.sqrt(np.maximum(k * k - eta * eta * beta2, 0)), np.where(k > 0, k, -k - 1)
        angle = np.angle((k - 1j * eta * inverse_gamma) / (s - 1j * eta))
        phase = angle - 2 * loggamma(s + 1 + 1j * eta).imag + np.pi * (orbit - s)
        return np.asarray(np.exp(1j * phase))

    k = np.r_[-waves:0, 1 : waves + 1].astype(float)
    own = scattering(k)
    # The energy transfer goes as 1 - cos θ. That factor mixes each wave with its two neighbours and its opposite.
    neighbours = (k - 1) / (2 * k - 1) * scattering(k - 1) + (k + 1) / (2 * k + 1) * scattering(k + 1)
    mixed = own - neighbours - scattering(-k) / (4 * k * k - 1)
    weights = np.abs(k) / (4 * eta * eta)
    loss = np.sum(weights * (own.conj() * mixed).real - 0.5 / np.abs(k)) + beta2 / 2
    return np.array([loss, np.sum(weights * np.abs(mixed) ** 2)])


def entry(eta: float, inverse_gamma: float) -> list[float]:
    if eta == 0:
        return [0.0] * 3
    # The remainder of each sum falls as 1/waves.
    loss, variance = 2 * sums(eta, inverse_gamma, 800) - sums(eta, inverse_gamma, 400)
    bloch = 2 * (psi(1) - psi(1 + 1j * eta).real)
    # a√ε + bε adds 2a + b to the mean over xi, and 2a/3 + b/2 to the variance over xi·T_max.
    added = [2 * loss - bloch, variance - (1 + inverse_gamma**2) / 2]
    return [round(float(value), 3) + 0.0 for value in (*np.linalg.solve([[2.0, 1.0], [2 / 3, 1 / 2]], added), bloch)]


if __name__ == "__main__":
    print(HEAD)
    for eta in np.linspace(-1, 1, ETA_STEPS + 1):
        print(f"    {[entry(eta, inverse_gamma) for inverse_gamma in np.linspace(0, 1, GAMMA_STEPS + 1)]},")
    print("];")
