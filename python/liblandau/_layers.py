"""Media, particles, and the prepared distributions of energy loss."""

import itertools
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _c, _ufuncs
from ._c import Floats, Status, require
from ._model import Model


class particle(NamedTuple):
    """A charged particle. The electron's mass with a charge of -1 or 1 makes an electron or a positron."""

    mass_mev: float
    charge: float
    momentum_mev: float


def _check_density(density: float) -> None:
    require(1e-12 <= density <= 100, "density_g_cm3", density, "from 1e-12 to 100")


def _check_vavilov(kappa: ArrayLike, beta2: ArrayLike) -> None:
    require(np.greater_equal(kappa, 1e-10) & np.less_equal(kappa, 1000), "kappa", kappa, "from 1e-10 to 1000")
    require(np.greater_equal(beta2, 0) & np.less_equal(beta2, 1), "beta2", beta2, "from 0 to 1")


class _Opaque:
    """A C object, which is pickled as the call that made it. Its layout may change between releases."""

    _memory: Floats
    _call_that_made_it: tuple[Any, tuple[Any, ...]]

    def __init__(self) -> None:
        raise TypeError(f"make a {type(self).__name__} with one of its class methods")

    @classmethod
    def _empty(cls, size: int, maker: Any, *arguments: Any) -> Any:
        made = cls.__new__(cls)
        made._memory, made._call_that_made_it = np.zeros(size), (maker, arguments)
        return made

    @property
    def _address(self) -> int:
        return self._memory.ctypes.data

    def __reduce__(self) -> tuple[Any, tuple[Any, ...]]:
        return self._call_that_made_it

    def __repr__(self) -> str:
        maker, arguments = self._call_that_made_it
        return f"{maker.__qualname__}({', '.join(map(repr, arguments))})"


class medium(_Opaque):
    """A material. Make one with `named`, `from_atoms` or `from_masses`."""

    @staticmethod
    def names() -> list[str]:
        """The built-in media."""
        return [name.decode() for name in itertools.takewhile(bool, map(_c.medium_name, itertools.count()))]

    @classmethod
    def named(cls, name: str) -> "medium":
        """A built-in medium, such as "silicon", in either letter case."""
        made: medium = cls._empty(_c.MEDIUM_SIZE, cls.named, name)
        is_known = "\0" not in name and _c.medium_named(made._address, name.encode()) == Status.OK
        require(is_known, "name", repr(name), f"one of {', '.join(cls.names())}")
        return made

    @classmethod
    def from_atoms(
        cls, elements: Mapping[int, float], density_g_cm3: float, excitation_ev: float | None = None
    ) -> "medium":
        """From each atomic number's share of the atoms: {14: 1, 8: 2}. The mean excitation energy has a default."""
        return cls._mixed("atoms", dict(elements), density_g_cm3, excitation_ev)

    @classmethod
    def from_masses(
        cls, elements: Mapping[int, float], density_g_cm3: float, excitation_ev: float | None = None
    ) -> "medium":
        """The same from shares of the mass."""
        return cls._mixed("masses", dict(elements), density_g_cm3, excitation_ev)

    @classmethod
    def _mixed(cls, kind: str, elements: dict[int, float], density: float, excitation: float | None) -> "medium":
        is_valid = all(z in range(1, 93) and 0 <= amount < np.inf for z, amount in elements.items())
        require(is_valid and any(elements.values()), "elements", elements, "atomic numbers from 1 to 92, with amounts")
        _check_density(density)
        z, amounts = np.array(list(elements), np.int32), _c.floats(list(elements.values()))
        made: medium = cls._empty(_c.MEDIUM_SIZE, getattr(cls, f"from_{kind}"), elements, density, excitation)
        status = _c.medium_from[kind](
            made._address, z.ctypes.data, amounts.ctypes.data, z.size, density, excitation or 0
        )
        require(status == Status.OK, "excitation_ev", excitation, "possible for these elements at this density")
        return made

    def with_density(self, density_g_cm3: float) -> "medium":
        """The same medium at another density."""
        _check_density(density_g_cm3)
        made: medium = self._empty(_c.MEDIUM_SIZE, medium.with_density, self, density_g_cm3)
        made._memory[:] = self._memory
        is_made = _c.medium_set_density(made._address, density_g_cm3) == Status.OK
        require(is_made, "density_g_cm3", density_g_cm3, "possible with this excitation energy")
        return made

    @property
    def density_g_cm3(self) -> float:
        """The density."""
        return _c.number_of("medium_density_g_cm3", self._memory)

    @property
    def excitation_ev(self) -> float:
        """The mean excitation energy I."""
        return _c.number_of("medium_excitation_ev", self._memory)

    @property
    def z_over_a(self) -> float:
        """Z/A, in mol/g."""
        return _c.number_of("medium_z_over_a", self._memory)

    def step(
        self, thickness_cm: ArrayLike, particle: tuple[ArrayLike, ArrayLike, ArrayLike], uniform: ArrayLike
    ) -> tuple[Floats, NDArray[np.int32]]:
        """The loss in MeV in each step of a simulation, without set-up, and its `Status`. All arguments broadcast.

        With LAYER_TOO_THIN the loss scatters too little, since it leaves out binding. With any other status but OK it
        is NaN.
        """
        loss, status = _ufuncs.step_loss(uniform, thickness_cm, *particle, np.uint64(self._address))
        return loss, status.astype(np.int32)


class straggling(_Opaque, Model):
    """A prepared distribution of energy loss. Make one with `layer` or `vavilov`."""

    _prefix = "straggling"

    def _parameters(self) -> tuple[Any, ...]:
        return (np.uint64(self._address),)

    @classmethod
    def vavilov(cls, kappa: float, beta2: float) -> "straggling":
        """Vavilov's distribution of Landau's λ."""
        _check_vavilov(kappa, beta2)
        made: straggling = cls._empty(_c.STRAGGLING_SIZE, cls.vavilov, kappa, beta2)
        _c.straggling_vavilov(made._address, kappa, beta2)
        return made

    @classmethod
    def layer(cls, material: medium | str, thickness_cm: float, particle: tuple[float, float, float]) -> "straggling":
        """The energy in MeV that a `particle` loses to collisions in a layer. `material` may be a name."""
        require(1e-30 <= thickness_cm <= 1e30, "thickness_cm", thickness_cm, "positive")
        chosen = medium.named(material) if isinstance(material, str) else material
        made: straggling = cls._empty(_c.STRAGGLING_SIZE, cls.layer, material, thickness_cm, particle)
        status = _c.straggling_layer(made._address, chosen._address, thickness_cm, _c.Particle(*particle))
        require(status != Status.LAYER_TOO_THIN, "thickness_cm", thickness_cm, "enough for 10 collisions")
        require(
            status != Status.LAYER_TOO_THICK,
            "thickness_cm",
            thickness_cm,
            "so small that the particle hardly slows down",
        )
        require(status == Status.OK, "particle", particle, "charged, physical, and fast enough for Bethe's theory")
        return made

    def probability(self, a: ArrayLike, b: ArrayLike) -> Floats:
        """The probability of a value from a to b; NaN unless a <= b."""
        return self._call("probability", a, b, *self._parameters())

    def peak(self) -> float:
        """The most probable loss."""
        return _c.number_of("straggling_peak", self._memory)

    def fwhm(self) -> float:
        """The full width at half maximum."""
        return _c.number_of("straggling_fwhm", self._memory)

    def mean(self) -> float:
        """The mean."""
        return _c.number_of("straggling_mean", self._memory)

    def variance(self) -> float:
        """The variance."""
        return _c.number_of("straggling_variance", self._memory)


def vavilov_draw(kappa: ArrayLike, beta2: ArrayLike, uniform: ArrayLike) -> Floats:
    """A random λ of Vavilov's distribution from each uniform number, without set-up, to 1e-5 in probability."""
    _check_vavilov(kappa, beta2)
    result: Floats = _ufuncs.vavilov_draw(uniform, kappa, beta2)
    return result
