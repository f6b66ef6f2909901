"""The two models as a NumPy user would write them: whole arrays, the default generator, one sort."""

import csv
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
ESC_WEIGHTS = np.array([0.15, 0.08, 0.10, 0.10, 0.05, 0.05, 0.05, 0.09, 0.10, 0.08, 0.05, 0.05, 0.05])


def end_gauge(rng: np.random.Generator, trials: int) -> Array:
    l_s = rng.normal(50000623, 25, trials)
    d = rng.normal(215, 5.8, trials) + rng.normal(0, 3.9, trials) + rng.normal(0, 6.7, trials)
    alpha_s = rng.uniform(9.5e-6, 13.5e-6, trials)
    d_alpha = rng.uniform(-1e-6, 1e-6, trials)
    theta = rng.normal(-0.1, 0.2, trials) + 0.5 * np.sin(rng.uniform(-np.pi / 2, np.pi / 2, trials))
    d_theta = rng.uniform(-0.05, 0.05, trials)
    return l_s + d - l_s * (d_alpha * theta + alpha_s * d_theta)


def read_modes(table: Path) -> dict[str, Array]:
    with table.open(encoding="utf-8") as lines:
        rows = list(csv.DictReader(lines))
    return {header.split(" ")[0]: np.array([[float(row[header])] for row in rows]) for header in rows[0]}


def particulates(modes: dict[str, Array], rng: np.random.Generator, trials: int) -> Array:
    """A row a mode and a column a trial, with the instruments of examples/esc/bench.toml."""

    def shared(u: float) -> Array:
        return rng.normal(1, u, trials)

    def each(u: float) -> Array:
        return rng.normal(0, u, (len(ESC_WEIGHTS), trials))

    speed = modes["speed"] * rng.uniform(0.995, 1.005, trials)
    torque = modes["torque"] * (shared(0.005) + each(0.003)) + rng.uniform(-1, 1, trials)
    exhaust = modes["air_flow"] * (shared(0.01) + each(0.005)) + modes["fuel_flow"] * shared(0.005)
    total = modes["total_flow"] * (shared(0.002) + each(0.001))
    dilution_air = modes["dilution_air_flow"] * (shared(0.002) + each(0.001))
    sample = modes["sample_mass"].sum() * shared(0.01)
    filter_mass = rng.normal(2.15, 0.02, trials)
    power = ESC_WEIGHTS @ (speed * torque) * (np.pi / 30000)
    diluted = ESC_WEIGHTS @ (exhaust * total / (total - dilution_air))
    return filter_mass / sample * diluted / 1000 / power


def summary(values: Array, probability: float) -> list[float]:
    """The mean, u, and the symmetric and the shortest interval."""
    values.sort()
    inside = round(probability * len(values))
    symmetric = (len(values) - inside + 1) // 2 - 1
    shortest = int(np.argmin(values[inside:] - values[:-inside]))
    ends = values[[symmetric, symmetric + inside, shortest, shortest + inside]]
    return [float(figure) for figure in (values.mean(), values.std(ddof=1), *ends)]
