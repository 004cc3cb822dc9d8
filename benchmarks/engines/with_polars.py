import io

import numpy as np
import polars as pl
from polars import col

ZONE = "America/New_York"


def numbers(result, column):
    values = result[column] if column else result.to_series()
    return values.to_physical().cast(pl.Float64).to_numpy()


def prepare(folder):
    def load(name):
        return pl.read_ipc((folder / f"{name}.arrow").read_bytes())

    k, t, g, points, disjoint = (load(name) for name in ("kernels", "times", "groupby", "points", "disjoint"))
    spans, first, second = (load(name) for name in ("spans", "first", "second"))
    facts, small, medium, big = (load(name) for name in ("facts", "small", "medium", "big"))
    t = t.with_columns(col("wall").set_sorted(), zoned=col("utc").dt.convert_time_zone(ZONE))
    fifth, edges = g.head(len(g) // 5), np.linspace(0, len(points), 101)[1:-1].tolist()
    bins = [str(number) for number in range(100)]

    def get_indexer():
        x = points["x"]
        found = disjoint["stop"].search_sorted(x).clip(upper_bound=len(disjoint) - 1).cast(pl.Int64)
        inside = (disjoint["start"].gather(found) < x) & (x <= disjoint["stop"].gather(found))
        return pl.select(pl.when(inside).then(found).otherwise(-1))

    def written(write):
        write(buffer := io.BytesIO())
        return buffer.getbuffer()

    return {
        "kleene and": lambda: k.select(col("p") & col("q")),
        "filter int64": lambda: k["whole"].filter(k["p"]).to_frame(),
        "duration add": lambda: k.select(col("d") + col("e")),
        "duration floor": lambda: k.select((col("d").cast(pl.Int64) // 900_000_000 * 900_000_000).cast(pl.Duration("us"))),
        "duration compare": lambda: k.select(col("d") > col("e")),
        "duration sum": lambda: k.select(col("d").sum()),
        "duration hours": lambda: k.select(col("d").cast(pl.Int64) // 3_600_000_000 % 24),
        "float sum": lambda: k.select(col("real").sum()),
        "take": lambda: k["whole"].gather(k["position"]).to_frame(),
        "parse timestamps": lambda: t.select(col("timestamp_text").str.to_datetime("%Y-%m-%dT%H:%M:%S%.f", time_unit="us", cache=False)),
        "tz convert, hour": lambda: t.select(col("utc").dt.convert_time_zone(ZONE).dt.hour()),
        "tz localize": lambda: t.select(col("wall").dt.replace_time_zone(ZONE, ambiguous="null", non_existent="null")),
        "floor to zoned day": lambda: t.select(col("zoned").dt.truncate("1d")),
        "resample 1h mean": lambda: t.group_by_dynamic("wall", every="1h").agg(col("value").mean()),
        "rolling 100 mean": lambda: t.select(col("value").rolling_mean(100)),
        "rolling 5min sum": lambda: t.select(col("value").rolling_sum_by("wall", "5m")),
        "get indexer": get_indexer,
        "cut 100": lambda: points.select(col("x").cut(edges, labels=bins)),
        "qcut 10": lambda: points.select(col("x").qcut(10, labels=bins[:10])),
        "point join": lambda: points.join_where(spans, col("x") > col("start"), col("x") <= col("stop")),
        "overlap join": lambda: first.join_where(second, col("start") < col("stop_right"), col("stop") > col("start_right")),
        "groupby q1": lambda: g.group_by("id1").agg(pl.sum("v1")),
        "groupby q2": lambda: g.group_by("id1", "id2").agg(pl.sum("v1")),
        "groupby q3": lambda: g.group_by("id3").agg(pl.sum("v1"), pl.mean("v3")),
        "groupby q4": lambda: g.group_by("id4").agg(pl.mean("v1", "v2", "v3")),
        "groupby q5": lambda: g.group_by("id6").agg(pl.sum("v1", "v2", "v3")),
        "groupby q6": lambda: g.group_by("id4", "id5").agg(median=pl.median("v3"), sd=pl.std("v3")),
        "groupby q7": lambda: g.group_by("id3").agg(range=pl.max("v1") - pl.min("v2")),
        "groupby q10": lambda: g.group_by("id1", "id2", "id3", "id4", "id5", "id6").agg(pl.sum("v3"), pl.len()),
        "join q1": lambda: facts.join(small, on="id1"),
        "join q2": lambda: facts.join(medium, on="id2"),
        "join q3": lambda: facts.join(medium, on="id2", how="left"),
        "join q4": lambda: facts.join(medium, on="id5"),
        "join q5": lambda: facts.join(big, on="id3"),
        "sort by float": lambda: g.sort("v3"),
        "sort by string, int": lambda: g.sort("id3", "id4"),
        "value counts": lambda: g["id3"].value_counts(sort=True),
        "read csv": lambda: pl.read_csv(folder / "groupby.csv"),
        "write csv": lambda: written(g.write_csv),
        "read ipc": lambda: pl.read_ipc(folder / "groupby.arrow"),
        "read lz4 feather": lambda: pl.read_ipc(folder / "groupby.feather"),
        "write ipc": lambda: written(g.write_ipc),
        "read json": lambda: pl.read_json(folder / "records.json"),
        "write json": lambda: written(fifth.write_json),
        "read parquet": lambda: pl.read_parquet(folder / "groupby.parquet"),
    }
