import io

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.feather as feather

ZONE = "America/New_York"
NULLABLE = {pa.bool_(): pd.BooleanDtype(), pa.int64(): pd.Int64Dtype(), pa.float64(): pd.Float64Dtype()}


def numbers(result, column):
    values = result[column] if column else pd.Series(result)
    if isinstance(values.dtype, pd.CategoricalDtype):
        values = values.cat.codes
    if values.dtype.kind in "mM":
        values = values.dt.as_unit("us").dropna().astype("int64")
    return values.to_numpy(dtype="float64", na_value=np.nan)


def prepare(folder):
    def load(name):
        return pd.read_feather(folder / f"{name}.arrow")

    k = feather.read_table(folder / "kernels.arrow").to_pandas(types_mapper=NULLABLE.get)
    t, g, x, disjoint, spans = load("times"), load("groupby"), load("points").x, load("disjoint"), load("spans")
    facts, small, medium, big = (load(name) for name in ("facts", "small", "medium", "big"))
    series, zoned, fifth = t.set_index("wall").value, t.utc.dt.tz_convert(ZONE), g.head(len(g) // 5)
    edges = np.linspace(0, len(x), 101)

    def by(*keys):
        return g.groupby(list(keys), sort=False, as_index=False)

    def index_of(table):
        return pd.IntervalIndex.from_arrays(table.start, table.stop)

    def point_join():
        found, _ = index_of(spans).get_indexer_non_unique(x)
        return spans.take(found[found >= 0])

    def write_ipc():
        g.to_feather(buffer := io.BytesIO(), compression="uncompressed")
        return buffer.getbuffer()

    return {
        "kleene and": lambda: k.p & k.q,
        "filter int64": lambda: k.whole[k.p],
        "duration add": lambda: k.d + k.e,
        "duration floor": lambda: k.d.dt.floor("15min"),
        "duration compare": lambda: k.d > k.e,
        "duration sum": lambda: k.d.sum(),
        "duration hours": lambda: k.d.dt.seconds // 3600,
        "float sum": lambda: k.real.sum(),
        "take": lambda: k.whole.take(k.position),
        "parse durations": lambda: pd.to_timedelta(t.duration_text),
        "parse timestamps": lambda: pd.to_datetime(t.timestamp_text, format="ISO8601"),
        "tz convert, hour": lambda: t.utc.dt.tz_convert(ZONE).dt.hour,
        "tz localize": lambda: t.wall.dt.tz_localize(ZONE, ambiguous="NaT", nonexistent="NaT"),
        "floor to zoned day": lambda: zoned.dt.floor("D"),
        "resample 1h mean": lambda: series.resample("1h").mean().to_frame(),
        "rolling 100 mean": lambda: t.value.rolling(100).mean(),
        "rolling 5min sum": lambda: series.rolling("5min").sum(),
        "get indexer": lambda: index_of(disjoint).get_indexer(x),
        "cut 100": lambda: pd.cut(x, edges),
        "qcut 10": lambda: pd.qcut(x, 10),
        "point join": point_join,
        "groupby q1": lambda: by("id1").agg({"v1": "sum"}),
        "groupby q2": lambda: by("id1", "id2").agg({"v1": "sum"}),
        "groupby q3": lambda: by("id3").agg({"v1": "sum", "v3": "mean"}),
        "groupby q4": lambda: by("id4").agg({"v1": "mean", "v2": "mean", "v3": "mean"}),
        "groupby q5": lambda: by("id6").agg({"v1": "sum", "v2": "sum", "v3": "sum"}),
        "groupby q6": lambda: by("id4", "id5").agg(median=("v3", "median"), sd=("v3", "std")),
        "groupby q7": lambda: by("id3").agg({"v1": "max", "v2": "min"}).assign(range=lambda r: r.v1 - r.v2),
        "groupby q10": lambda: by("id1", "id2", "id3", "id4", "id5", "id6").agg({"v3": "sum", "v1": "size"}),
        "join q1": lambda: facts.merge(small, on="id1"),
        "join q2": lambda: facts.merge(medium, on="id2"),
        "join q3": lambda: facts.merge(medium, on="id2", how="left"),
        "join q4": lambda: facts.merge(medium, on="id5"),
        "join q5": lambda: facts.merge(big, on="id3"),
        "sort by float": lambda: g.sort_values("v3", ignore_index=True),
        "sort by string, int": lambda: g.sort_values(["id3", "id4"], ignore_index=True),
        "value counts": lambda: g.id3.value_counts().to_frame(),
        "read csv": lambda: pd.read_csv(folder / "groupby.csv", engine="pyarrow"),
        "write csv": lambda: g.to_csv(index=False),
        "read ipc": lambda: load("groupby"),
        "read lz4 feather": lambda: pd.read_feather(folder / "groupby.feather"),
        "write ipc": write_ipc,
        "read json": lambda: pd.read_json(folder / "table.json", orient="table"),
        "write json": lambda: fifth.to_json(orient="table", index=False),
        "read parquet": lambda: pd.read_parquet(folder / "groupby.parquet"),
    }
