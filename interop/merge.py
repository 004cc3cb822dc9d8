"""Runs the merges given as JSON on standard input in pandas, and prints the results."""

import json
import sys

import pandas as pd

DTYPES = {"int64": "Int64", "float64": "Float64", "boolean": "boolean", "string": "string"}


def build(columns):
    return pd.DataFrame({name: pd.array(values, dtype=DTYPES[dtype]) for name, dtype, values in columns})


def run(case):
    join = pd.merge_asof if case["asof"] else pd.merge
    result = join(build(case["left"]), build(case["right"]), **case["options"])
    return json.loads(result.to_json(orient="split"))


json.dump([run(case) for case in json.load(sys.stdin)], sys.stdout)
