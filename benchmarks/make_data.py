"""Writes the seeded tables that every engine loads: python make_data.py FOLDER ROWS"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.feather as feather
import pyarrow.parquet as parquet

folder, rows = Path(sys.argv[1]), int(sys.argv[2])
random = np.random.default_rng(1)
DAY = 86_400_000_000
GROUPS = 100


def with_gaps(values, share, arrow_type=None):
    return pa.array(values, type=arrow_type, mask=random.random(len(values)) < share)


def labels(numbers, digits=0):
    return pa.array(np.char.add("id", np.char.zfill(numbers.astype(str), digits)), type=pa.string())


def kernels():
    def durations():
        return with_gaps(random.integers(-30 * DAY, 30 * DAY, rows), 0.1, pa.duration("us"))

    return {
        "p": with_gaps(random.random(rows) < 0.5, 0.1),
        "q": with_gaps(random.random(rows) < 0.5, 0.1),
        "whole": with_gaps(random.integers(0, 10**9, rows), 0.05),
        "real": with_gaps(random.random(rows), 0.05),
        "d": durations(),
        "e": durations(),
        "position": random.integers(0, rows, rows).astype("int32"),
    }


def times():
    instants = np.datetime64("2024-01-01", "us") + np.sort(random.integers(0, 365 * DAY, rows)).astype("m8[us]")
    parts = zip(*(random.integers(0, end, rows).tolist() for end in (30, 24, 60, 60, 10)))
    return {
        "duration_text": ["%d days %02d:%02d:%02d.%d" % part for part in parts],
        "timestamp_text": pa.array(np.datetime_as_string(instants), type=pa.string()),
        "wall": instants,
        "utc": pa.array(instants, type=pa.timestamp("us", "UTC")),
        "value": random.random(rows),
    }


def spans(count, mean_length):
    start = random.random(count) * rows
    return {"id": np.arange(count), "start": start, "stop": start + random.random(count) * 2 * mean_length}


def disjoint(count):
    ends = np.sort(random.random(2 * count) * rows)
    return {"id": np.arange(count), "start": ends[::2], "stop": ends[1::2]}


def groupby():
    def draw(count):
        return random.integers(1, count + 1, rows)

    return {
        "id1": labels(draw(GROUPS), 3),
        "id2": labels(draw(GROUPS), 3),
        "id3": labels(draw(rows // GROUPS), 10),
        "id4": draw(GROUPS),
        "id5": draw(GROUPS),
        "id6": draw(rows // GROUPS),
        "v1": draw(5),
        "v2": draw(15),
        "v3": np.round(random.random(rows) * 100, 6),
    }


def join_table(length, key_counts, value, shift):
    """A key column for each count, as integers and as text. Nine tenths of the keys are on both sides."""
    keys = [random.permutation(np.resize(np.arange(count) + shift * count // 10, length)) for count in key_counts]
    return {
        **{f"id{place + 1}": key for place, key in enumerate(keys)},
        **{f"id{place + 4}": labels(key) for place, key in enumerate(keys)},
        value: np.round(random.random(length) * 100, 6),
    }


key_counts = [10, rows // 1000, rows]
tables = {
    "kernels": kernels(),
    "times": times(),
    "points": {"x": random.random(rows) * rows},
    "disjoint": disjoint(rows // 10),
    "spans": spans(rows // 10, 30),
    "first": spans(rows // 5, 12.5),
    "second": spans(rows // 5, 12.5),
    "groupby": groupby(),
    "facts": join_table(rows, key_counts, "v1", 0),
    "small": join_table(10, key_counts[:1], "v2", 1),
    "medium": join_table(rows // 1000, key_counts[:2], "v2", 1),
    "big": join_table(rows, key_counts, "v2", 1),
}
for name, columns in tables.items():
    table = pa.table(columns).combine_chunks()
    feather.write_feather(table, folder / f"{name}.arrow", compression="uncompressed", chunksize=len(table))
    parquet.write_table(table, folder / f"{name}.parquet")

frame = pd.read_feather(folder / "groupby.arrow")
frame.to_feather(folder / "groupby.feather")
frame.to_csv(folder / "groupby.csv", index=False)
frame.head(rows // 5).to_json(folder / "table.json", orient="table", index=False)
frame.head(rows // 5).to_json(folder / "records.json", orient="records")
