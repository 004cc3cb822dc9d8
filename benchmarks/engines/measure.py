"""Times a Python engine and prints one JSON line for each workload, as measure.mjs does for the others."""

import importlib
import json
import statistics
import sys
import time
from pathlib import Path

import numpy as np

name, folder, workloads = sys.argv[1], Path(sys.argv[2]), json.loads(sys.argv[3])
engine = importlib.import_module(f"with_{name}")


def timed(run):
    start = time.perf_counter()
    result = run()
    return result, (time.perf_counter() - start) * 1000


def digest(values, ordered):
    weights = np.arange(len(values)) % 7 + 1 if ordered else 1
    return [int(np.count_nonzero(~np.isnan(values))), float(np.nansum(values * weights))]


runs = engine.prepare(folder)
for workload in workloads:
    run = runs.get(workload["name"])
    if run is None:
        continue
    result, first = timed(run)
    report = {"name": workload["name"]}
    if "writes" in workload:
        (folder / f"written-by-{name}.{workload['writes']}").write_bytes(result.encode() if isinstance(result, str) else result)
    else:
        report["digest"] = digest(engine.numbers(result, workload.get("column")), workload.get("ordered"))
    del result
    samples = [first] if first > 2000 else []
    while first <= 2000 and (len(samples) < 5 or sum(samples) < 400):
        samples.append(timed(run)[1])
    print(json.dumps({**report, "ms": statistics.median(samples)}), flush=True)
