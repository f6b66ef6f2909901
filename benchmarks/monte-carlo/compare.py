"""Times Emetra and NumPy in turns, checks that they agree, and prints the ratios of the medians."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import models
import numpy as np

EXAMPLES = Path(os.environ["EMETRA_ROOT"]) / "examples"
TRIALS = 1_000_000
WARM_UPS = 30
TURNS = 7


def compare(
    title: str, example: str, result: str, probability: float, model: Callable[[np.random.Generator, int], models.Array]
) -> None:
    command = [os.environ["EMETRA"], "time-monte-carlo", str(EXAMPLES / example), "--result", result]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:

        def emetra(trials: int) -> list[float]:
            assert process.stdin and process.stdout
            print(trials, file=process.stdin, flush=True)
            *figures, drawn = json.loads(process.stdout.readline())
            if drawn != trials:
                sys.exit(f"Emetra drew {drawn} of {trials} trials")
            return figures

        def numpy(seed: int) -> list[float]:
            start = time.perf_counter()
            figures = models.summary(model(np.random.default_rng(seed), TRIALS), probability)
            return [time.perf_counter() - start, *figures]

        for _ in range(WARM_UPS):
            emetra(TRIALS)
        numpy(0)
        turns = [(emetra(TRIALS), numpy(seed)) for seed in range(1, TURNS + 1)]
        ours, theirs = ([median(figure) for figure in zip(*side)] for side in zip(*turns))
        if any(abs(a - b) > 0.05 * theirs[2] for a, b in zip(ours[1:], theirs[1:])):
            sys.exit(f"The two disagree on {title}: {ours[1:]} and {theirs[1:]}")
        short, long = emetra(5 * TRIALS)[0], emetra(50 * TRIALS)[0]

    print(f"{title}: mean, u and both intervals agree to 0.05 u")
    print(f"  Emetra, 1e6 trials, median of {TURNS}  {1000 * ours[0]:.1f} ms")
    print(f"  NumPy, 1e6 trials, median of {TURNS}   {1000 * theirs[0]:.1f} ms")
    print(f"  NumPy over Emetra                {theirs[0] / ours[0]:.1f}")
    print(f"  Emetra, 5e7 over 5e6 trials      {long / short:.1f} (10 is linear)")


print(f"NumPy {np.__version__}, {len(os.sched_getaffinity(0))} cores")
compare("End gauge", "budget-end-gauge", "l", 0.99, models.end_gauge)
compare("ESC PT", "esc", "gravimetric.pt", 0.95, partial(models.particulates, models.read_modes(EXAMPLES / "esc/modes.csv")))
