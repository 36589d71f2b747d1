"""Tells protons from muons in liquid argon, by the likelihood of their hits.

A track of 400 MeV/c leaves one hit on each wire, 3 mm apart. The electronics add noise, and now and then a hit has
lost half its charge. Such a hit lies far in the proton's left tail.
"""

import liblandau as landau
import numpy as np

PITCH_CM, NOISE_MEV, HITS, TRACKS = 0.3, 0.15, 8, 2000
MASSES = {"proton": 938.272, "muon": 105.658}

hypotheses = {
    name: landau.straggling.deposit("liquid argon", PITCH_CM, (mass, 1, 400)).with_noise(NOISE_MEV)
    for name, mass in MASSES.items()
}

rng = np.random.default_rng(1)
for name, truth in hypotheses.items():
    hits = truth.sample((TRACKS, HITS), rng)
    hits[rng.random(hits.shape) < 0.02] *= 0.5
    proton, muon = (hypothesis.log_density(hits).sum(axis=1) for hypothesis in hypotheses.values())
    print(f"{name}s: peak {truth.peak():.2f} MeV, {np.mean(proton > muon):.1%} taken for protons")
