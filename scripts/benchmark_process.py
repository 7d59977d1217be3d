"""How long the main job and the plant take."""

import subprocess
import sys
from time import perf_counter

import biothermo_plugin as bt


def best_time(job, repeats):
    times = []
    for _ in range(repeats):
        start = perf_counter()
        job()
        times.append(perf_counter() - start)
    return min(times)


def rows():
    """(name, measured, unit, target) for each timing."""
    command = [sys.executable, "-m", "biothermo_plugin", "simulate", "soybean"]
    main_job = best_time(lambda: subprocess.run(command, check=True, capture_output=True), 3)
    bt.simulate("soybean")  # loads thermo's tables, which the main job's time includes
    return [
        ("main job, with start-up", main_job, "s", 5.0),
        ("plant, lumped soybean", best_time(lambda: bt.plant("soybean"), 3), "s", 3.0),
        (
            "plant, mixed soybean",
            best_time(lambda: bt.plant("soybean", detail="mixed"), 1),
            "s",
            20.0,
        ),
    ]


if __name__ == "__main__":
    for name, measured, unit, target in rows():
        print(f"{name}: {measured:.2f} {unit} (target {target:g} {unit})")
