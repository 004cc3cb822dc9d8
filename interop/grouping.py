"""Runs groupby, resample and window calls in pandas. Reads a list of cases as JSON, and prints their results."""

import json
import re
import sys

import pandas as pd


def snake_case(name):
    return re.sub(r"[A-Z]", lambda capital: f"_{capital.group().lower()}", name)


def build(case):
    frame = pd.DataFrame({name: pd.array(values, dtype=dtype) for name, (dtype, values) in case["columns"].items()})
    if "wait" in frame:
        frame["wait"] = pd.to_timedelta(frame["wait"], unit="s").dt.as_unit("s")
    if "seconds" in case:
        frame.index = pd.to_datetime(case["seconds"], unit="s", utc=True).tz_convert(case["zone"])
    return frame


def call(target, name, arguments):
    if name in ("col", "select"):
        return target[arguments[0]]
    options = arguments.pop() if arguments and isinstance(arguments[-1], dict) else {}
    return getattr(target, snake_case(name))(*arguments, **{snake_case(key): value for key, value in options.items()})


def plain(value):
    if pd.isna(value):
        return None
    if isinstance(value, pd.Timestamp):
        return value.timestamp()
    if isinstance(value, pd.Timedelta):
        return value.total_seconds()
    return value.item() if hasattr(value, "item") else value


def run(case):
    result = build(case)
    for name, *arguments in case["calls"]:
        result = call(result, name, arguments)
    levels = [result.index.get_level_values(level) for level in range(result.index.nlevels)]
    columns = [result] if isinstance(result, pd.Series) else [result[name] for name in result]
    return [[plain(value) for value in column] for column in levels + columns]


json.dump([run(case) for case in json.load(sys.stdin)], sys.stdout)
