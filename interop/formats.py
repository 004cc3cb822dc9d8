"""The other side of formats.test.ts: builds frames of its own, and exchanges files with Spanframe in a folder."""

import datetime as dt
import json
import sys
import warnings
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
from frictionless import Resource, Schema

warnings.simplefilter("ignore")
BIG = 2**63 - 1


def times(ticks, dtype):
    return pd.array(np.array([-BIG - 1 if tick is None else tick for tick in ticks]).view(dtype))


def frames():
    """What Spanframe builds under the same names, as pandas would build it."""
    n = pd.array([1, 2, None], dtype="Int64")
    zoned = times([1730611800000000, 1730615400000001, None], "M8[us]").tz_localize("UTC").tz_convert("America/New_York")
    return {
        "numbers": pd.DataFrame({
            "i8": pd.array([-128, 127, None], dtype="Int8"),
            "i64": pd.array([-BIG, BIG, None], dtype="Int64"),
            "u64": pd.array([0, 2**64 - 1, None], dtype="UInt64"),
            "f32": pd.array([0.1, -2.5, None], dtype="Float32"),
            "f64": pd.array([0.1 + 0.2, -np.inf, None], dtype="Float64"),
            "flag": pd.array([True, False, None], dtype="boolean"),
            "text": pd.array(["", '東京 "x"\n', None], dtype="string"),
            "size": pd.Categorical(["L", "S", None], categories=["S", "M", "L"], ordered=True),
        }),
        "times": pd.DataFrame({
            "wait_ms": times([-1500, 86400001, None], "m8[ms]"),
            "wait_ns": times([-(2**62) - 1, 1, None], "m8[ns]"),
            "naive": times([1700000000123456789, -1, None], "M8[ns]"),
            "zoned": zoned,
            "month": pd.array(["2024-01", "1969-12", None], dtype="period[M]"),
        }),
        "calendar": pd.DataFrame({"day": [dt.date(2024, 2, 29), dt.date(1, 1, 1), None], "clock": [dt.time(13, 5, 0, 500), dt.time(0), None]}),
        "intervals": pd.DataFrame({
            "score": pd.arrays.IntervalArray.from_arrays([0, 1, np.nan], [1, 5, np.nan], closed="left"),
            "shift": pd.arrays.IntervalArray.from_arrays(zoned, zoned, closed="both"),
        }),
        "duration_index": pd.DataFrame({"n": n}, index=pd.TimedeltaIndex(times([5, 5, -1], "m8[us]"), name="wait")),
        "multi_index": pd.DataFrame({"n": n}, index=pd.MultiIndex.from_arrays([["a", "a", "b"], [1, 2, 1]], names=["key", None])),
        "range_index": pd.DataFrame({"n": n}, index=pd.RangeIndex(4, 34, 10, name="tick")),
    }


def nested():
    rows = {
        "list": ([[1, None], [], None], pa.list_(pa.int32())),
        "deep": ([[{"k": ["a"]}, None], [{"k": None}], None], pa.list_(pa.struct([("k", pa.list_(pa.string()))]))),
        "pair": ([[1.5, 2.0], [None, 0.0], [3.0, 4.0]], pa.list_(pa.float64(), 2)),
        "map": ([[("k", 1)], [], None], pa.map_(pa.string(), pa.int64())),
        "price": ([Decimal("-1.25"), Decimal("12345678901234567890.01"), None], pa.decimal128(30, 2)),
        "cents": ([Decimal("-1.25"), Decimal("0.01"), None], pa.decimal128(5, 2)),
        "blob": ([b"\x00\xff", b"", None], pa.binary()),
    }
    return pa.table({name: pa.array(values, kind) for name, (values, kind) in rows.items()})


def long_table():
    n = np.arange(150_000)
    return pa.table({"n": pa.array(n * 7919 % 1000, mask=n % 7 == 0), "x": n / 8, "text": [f"id{k % 5000:014}" for k in n], "odd": n % 3 == 1})


def table_json_frames():
    """Frames that pandas writes as table JSON, though it cannot read most of them back."""
    stamps, waits = pd.to_datetime(["2024-01-01", "2024-01-02", "2024-01-03"]), pd.to_timedelta([0, 1, 2], unit="h")
    return {
        "ends": pd.DataFrame({
            "bins": pd.cut([25, 35], [20, 30, 40]),
            "stamps": pd.arrays.IntervalArray.from_breaks(stamps),
            "waits": pd.arrays.IntervalArray.from_breaks(waits, closed="left"),
            "open": pd.arrays.IntervalArray.from_arrays([0.5, np.nan], [1.5, np.nan], closed="neither"),
        }),
        "plain": pd.DataFrame({"u64": np.array([1, 2**64 - 1], dtype="uint64"), "x": [0.5, np.nan], 7: ["a", None], "lists": [[1], []]}),
        "periods": pd.DataFrame({"n": [1, 2]}, index=pd.period_range("2024Q1", periods=2, freq="Q-MAR", name="quarter")),
        "zoned": pd.DataFrame({"n": [1, 2]}, index=stamps[:2].tz_localize(dt.timezone(dt.timedelta(hours=1)))),
    }


def write_theirs(folder):
    for name, frame in {**table_json_frames(), "multi_index": frames()["multi_index"]}.items():
        frame.to_json(folder / f"{name}.json", orient="table")
    frames()["times"].drop(columns="month").to_json(folder / "times.json", orient="table", date_unit="ns")
    for name, frame in frames().items():
        frame.to_feather(folder / f"{name}.feather")
        frame.to_parquet(folder / f"{name}.parquet")
    for name, table in {"nested": nested(), "long": long_table()}.items():
        for codec in ["lz4", "zstd"]:
            with pa.ipc.new_stream(folder / f"{name}-{codec}.arrows", table.schema, options=pa.ipc.IpcWriteOptions(compression=codec)) as writer:
                writer.write_table(table, max_chunksize=40_000)
        pq.write_table(table, folder / f"{name}-gzip.parquet", compression="gzip", row_group_size=70_000)
        pq.write_table(table, folder / f"{name}-v2.parquet", compression="zstd", data_page_version="2.0", store_decimal_as_integer=True)
        pq.write_table(table, folder / f"{name}-plain.parquet", compression="lz4", use_dictionary=False)
    polars = pl.from_arrow(long_table())
    polars.write_ipc(folder / "long-polars.arrow", compression="lz4")
    polars.write_parquet(folder / "long-polars.parquet")
    frames()["times"][["naive"]].to_parquet(folder / "int96.parquet", use_deprecated_int96_timestamps=True, store_schema=False)


def same_in_pandas(found, wanted):
    pd.testing.assert_frame_equal(found, wanted, check_exact=True, check_index_type=False)


def check_pandas(path, name):
    same_in_pandas((pd.read_parquet if path.suffix == ".parquet" else pd.read_feather)(path), frames()[name])


def check_pandas_json(path, name):
    found = pd.read_json(path, orient="table", precise_float=True)
    if name == "calendar":
        found = pa.Table.from_pandas(found, preserve_index=False).to_pandas(ignore_metadata=True)
    same_in_pandas(found, frames()[name])


def check_pandas_csv(path, name):
    wanted = frames()[name]
    found = pd.read_csv(path, dtype="string", keep_default_na=False, na_values=[""])
    for column in wanted:
        zoned = isinstance(wanted[column].dtype, pd.DatetimeTZDtype)
        found[column] = (pd.to_datetime(found[column], utc=True, format="ISO8601") if zoned else found[column]).astype(wanted[column].dtype)
    same_in_pandas(found, wanted)


def check_pyarrow(path, name):
    readers = {".parquet": pq.read_table, ".arrows": lambda p: pa.ipc.open_stream(p).read_all(), ".arrow": lambda p: pa.ipc.open_file(p).read_all()}
    found, wanted = readers[path.suffix](path), nested() if name == "nested" else long_table()
    found.validate(full=True)
    assert found.equals(wanted), f"{found.schema}\n{found.slice(0, 3)}"


def check_polars(path, name):
    found = {".parquet": pl.read_parquet, ".arrows": pl.read_ipc_stream, ".arrow": pl.read_ipc}[path.suffix](path)
    wanted = pl.from_arrow(long_table() if name == "long" else pa.Table.from_pandas(frames()[name]))
    assert found.dtypes == wanted.dtypes and found.rows() == wanted.rows(), f"{found}\n{wanted}"


def check_frictionless(path, _name):
    document = json.loads(path.read_text(encoding="utf-8"))
    report = Schema.validate_descriptor(document["schema"])
    if report.valid:
        report = Resource(data=document["data"], schema=Schema.from_descriptor(document["schema"])).validate()
    assert report.valid, report.flatten(["fieldName", "message"])


def check(tool, path, name):
    """Why `tool` does not read `path` as the table `name`, or None."""
    try:
        globals()[f"check_{tool}"](Path(path), name)
    except Exception as error:
        return f"{type(error).__name__}: {error}"
    return None


request = json.load(sys.stdin)
if "write" in request:
    write_theirs(Path(request["write"]))
json.dump([check(*item) for item in request.get("check", [])], sys.stdout)
