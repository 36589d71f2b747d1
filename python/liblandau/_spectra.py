"""From the containers that hold a detector's data to one spectrum for each channel."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _c
from ._c import Floats, require

Objects = NDArray[np.object_]


class Spectrum(NamedTuple):
    """Events if there are no edges, and otherwise the contents of bins."""

    data: Floats
    edges: Floats | None = None
    variances: Floats | None = None
    weights: Floats | None = None

    def events(self) -> tuple[Floats, Floats | None]:
        """The values and their weights, without those of which either is masked."""
        if self.weights is None:
            return _c.unmasked(self.data), None
        kept = ~(np.ma.getmaskarray(self.data) | np.ma.getmaskarray(self.weights))
        return _c.floats(np.asarray(self.data)[kept]), _c.floats(np.asarray(self.weights)[kept])


class Channels(NamedTuple):
    """Two arrays of one shape, which has no axis for a single spectrum."""

    spectra: Objects
    names: Objects | None = None


def objects(items: Sequence[Any], shape: tuple[int, ...] | None = None) -> Objects:
    """An array with the `items` as its elements, even if they are sequences."""
    array = np.empty(len(items), object)
    for i, item in enumerate(items):
        array[i] = item
    return array if shape is None else array.reshape(shape)


def split(whole: Spectrum) -> Objects:
    """The spectra along the last axis of each array but the edges."""

    def part(array: Any, index: tuple[int, ...]) -> Any:
        return None if array is None else array[index]

    shape = whole.data.shape[:-1]
    parts = [
        Spectrum(whole.data[i], whole.edges, part(whole.variances, i), part(whole.weights, i))
        for i in np.ndindex(shape)
    ]
    return objects(parts, shape)


def _named(values: Any) -> Mapping[Any, Any] | None:
    """The channels of a container that has names for them."""
    if isinstance(values, Mapping):
        return values
    if hasattr(values, "ngroups"):  # A groupby of pandas.
        return dict(iter(values))
    if hasattr(values, "columns"):
        # A table's columns are channels. But one with numbers for labels, or more columns than rows, is a matrix.
        rows, columns = values.shape
        is_table = columns == 1 or rows > columns and not np.array_equal(values.columns, range(columns))
        return {name: values[name] for name in values.columns} if is_table else None
    if hasattr(values, "iloc") and len(values) and np.ndim(values.iloc[0]):  # A Series of arrays.
        return dict(values.items())
    fields = getattr(values, "fields", None) or getattr(getattr(values, "dtype", None), "names", None)
    return {name: values[name] for name in fields} if fields else None


def _numbers(values: Any) -> Floats:
    """An array of doubles, which is masked where the container has a mask or missing values."""
    if type(values).__module__.startswith("awkward"):
        values = values.to_numpy()
    return values if isinstance(values, np.ma.MaskedArray) else _c.floats(values)


def _is_ragged(values: Any) -> bool:
    """Whether it is a list of channels that one array would not hold, with their lengths and their masks."""
    if type(values).__module__.startswith("awkward"):
        return bool(values.ndim > 1)
    is_list = (
        isinstance(values, list | tuple)
        or isinstance(values, np.ndarray)
        and values.dtype == object
        and values.ndim == 1
    )
    if not is_list or not len(values) or not hasattr(values[0], "__len__"):
        return False
    return len({len(row) for row in values}) > 1 or any(
        not isinstance(row, list | tuple | np.ndarray) or np.ma.isMA(row) for row in values
    )


def _array(values: Any, weights: Any) -> Spectrum:
    data = _numbers(values)
    require(data.ndim > 0, "values", values, "an array")
    factors = None if weights is None else _numbers(weights)
    require(factors is None or factors.shape == data.shape, "weights", "of another", "of the shape of values")
    if data.ndim == 2 and data.shape[1] == 1:  # A column.
        data, factors = data[:, 0], None if factors is None else factors[:, 0]
    return Spectrum(data, weights=factors)


def _one(values: Any, weights: Any) -> Spectrum:
    if is_histogram(values):
        require(weights is None, "weights", "given", "left out for a histogram")
        spectra = (of_histogram(*values) if isinstance(values, tuple) else of_histogram(values)).spectra
    else:
        spectra = split(_array(values, weights))
    require(spectra.ndim == 0, "each channel", f"{spectra.size} of them", "one spectrum")
    spectrum: Spectrum = spectra.item()
    return spectrum


def of_events(values: Any, weights: Any) -> Channels:
    """`weights` is a container like `values`, or one column for all the channels of a table."""
    named = _named(values)
    if named is None and not _is_ragged(values):
        return Channels(split(_array(values, weights)))
    rows = list(values if named is None else named.values())
    if weights is None:
        factors = [None] * len(rows)
    elif named is not None and (by_name := _named(weights)) is not None and set(named) <= set(by_name):
        factors = [by_name[name] for name in named]
    elif len(weights) and hasattr(next(iter(weights)), "__len__"):
        factors = list(weights)
    else:
        factors = [weights] * len(rows)
    require(len(factors) == len(rows), "weights", f"for {len(factors)}", f"given for {len(rows)} channels")
    spectra = [_one(row, factor) for row, factor in zip(rows, factors, strict=True)]
    if hasattr(values, "columns") and len(rows) == 1:
        return Channels(objects(spectra, ()))
    return Channels(objects(spectra), None if named is None else objects(list(named)))


def is_histogram(value: Any) -> bool:
    """Whether it follows the UHI protocol, or is what numpy.histogram returns."""
    if (
        isinstance(value, tuple)
        and len(value) == 2
        and all(isinstance(part, np.ndarray) and part.ndim == 1 for part in value)
    ):
        return bool(value[1].size == value[0].size + 1 and (np.diff(value[1]) > 0).all())
    return hasattr(value, "kind") and hasattr(value, "axes")


def _bins(axis: Any) -> list[Any]:
    return [axis[i] for i in range(len(axis))]


def _counts_channels(axis: Any) -> bool:
    """Whether its bins are categories or single whole numbers."""
    return bool(axis.traits.discrete) or all(hi - lo == 1 and 2 * lo % 1 == 0 for lo, hi in _bins(axis))


def _labels(axis: Any) -> list[Any]:
    if axis.traits.discrete:
        return _bins(axis)
    return [
        int(np.ceil(lo)) if whole else (lo + hi) / 2 for whole in [_counts_channels(axis)] for lo, hi in _bins(axis)
    ]


def _chosen_axis(axes: Sequence[Any], axis: int | str | None) -> int:
    if isinstance(axis, str):
        names = [getattr(each, "name", None) for each in axes]
        require(axis in names, "axis", repr(axis), f"one of {names}")
        return names.index(axis)
    require(axis is None or -len(axes) <= axis < len(axes), "axis", axis, f"one of {len(axes)} axes")
    if axis is not None:
        return axis % len(axes)
    last = axes[-1]
    for i, other in enumerate(axes[:-1]):
        if _counts_channels(last) and not _counts_channels(other) and (last.traits.discrete or len(last) < len(other)):
            message = f"the last axis has integers or categories; if axis {i} has the amplitude, pass axis={i}"
            if isinstance(last[0], str):
                raise ValueError(f"axis must be given: {message}")
            # An ADC's codes are integers too.
            warnings.warn(message, stacklevel=5)
    return len(axes) - 1


def _of_uhi(histogram: Any, variances: ArrayLike | None, axis: int | str | None) -> Channels:
    require(histogram.kind == "COUNT", "counts", "a profile", "a histogram of entries")
    axes = list(histogram.axes)
    chosen = _chosen_axis(axes, axis)
    values = axes.pop(chosen)
    require(not isinstance(values[0], str), "axis", "one of categories", "that of the amplitude")
    bins = _c.floats(_bins(values))
    if values.traits.discrete:
        # Each bin holds one whole number.
        require(np.diff(bins) == 1, "the amplitude's axis", bins, "consecutive")
        edges = np.append(bins - 0.5, bins[-1] + 0.5)
    else:
        edges = np.append(bins[:, 0], bins[-1, 1])
    variances = histogram.variances() if variances is None else variances
    require(variances is not None, "variances", None, "given for a weighted histogram that has not kept them")
    spectra = of_histogram(histogram.values(), edges, variances, chosen).spectra
    labels = [_labels(each) for each in axes]
    names = [tuple(each[i] for each, i in zip(labels, index, strict=True)) for index in np.ndindex(spectra.shape)]
    return Channels(spectra, objects(labels[0] if len(axes) == 1 else names, spectra.shape) if axes else None)


def of_histogram(
    counts: Any, edges: ArrayLike | None = None, variances: ArrayLike | None = None, axis: int | str | None = None
) -> Channels:
    if edges is None and isinstance(counts, tuple) and is_histogram(counts):
        counts, edges = counts
    if edges is None:
        several = list(counts.values() if isinstance(counts, Mapping) else counts if isinstance(counts, list) else [])
        if several and all(map(is_histogram, several)):
            names = objects(list(counts)) if isinstance(counts, Mapping) else None
            return Channels(objects([_one(each, None) for each in several]), names)
        require(is_histogram(counts), "edges", None, "given with an array of counts")
        return _of_uhi(counts, variances, axis)
    require(not np.ma.is_masked(counts), "counts", "masked", "whole; leave bins out with a range")
    data, ends = _c.floats(counts), _c.floats(edges)
    squares = None if variances is None else _c.floats(variances)
    require(squares is None or squares.shape == data.shape, "variances", "of another", "of the shape of counts")
    if axis is not None:
        require(not isinstance(axis, str) and -data.ndim <= axis < data.ndim, "axis", axis, f"one of {data.ndim} axes")
        data = _c.floats(np.moveaxis(data, int(axis), -1))
        squares = None if squares is None else _c.floats(np.moveaxis(squares, int(axis), -1))
    require(
        data.ndim > 0 and ends.shape == (data.shape[-1] + 1,),
        "edges",
        f"of shape {ends.shape}",
        "one more than the bins",
    )
    require(np.isfinite(ends).all() and (ends[1:] > ends[:-1]).all(), "edges", ends, "finite and increasing")
    return Channels(split(Spectrum(data, ends, squares)))
