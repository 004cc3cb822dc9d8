"""Opens the main job's Arrow output with pyarrow, and works the same summary out with pandas."""

import json
import sys

import pandas as pd
import pyarrow as pa

paths = json.load(sys.stdin)
table = pa.ipc.open_file(paths["output"]).read_all()
table.validate(full=True)

delay = pd.to_timedelta(pd.read_feather(paths["input"]).delay, unit="min")
bands = pd.IntervalIndex.from_breaks(pd.to_timedelta(["-2h", "0h", "15min", "1h", "3h", "24h"]).as_unit(delay.dt.unit), closed="left")
summary = delay.groupby(pd.cut(delay, bands)).agg(["count", "mean"])


def seconds(durations):
    return [duration.total_seconds() for duration in durations]


ours = [table["flights"].to_pylist(), seconds(table["meanDelay"].to_pylist()), seconds(band["left"] for band in table["band"].to_pylist())]
print(json.dumps({"ours": ours, "theirs": [summary["count"].tolist(), seconds(summary["mean"]), seconds(bands.left)]}))
