"""Runs the jobs of this folder on a local Spark, and writes their results beside the input."""

import json
import os
import sys
from pathlib import Path

import pyarrow.feather as feather

request = json.load(sys.stdin)
here, folder = Path(__file__).parent, Path(request["folder"])
helper = here.parent.parent / "packages/spanframe/python/spanframe_spark.py"
os.environ.update(SPARK_LOCAL_IP="127.0.0.1", SPARK_LOCAL_HOSTNAME="localhost", PYSPARK_PYTHON=sys.executable)
sys.path.insert(0, str(helper.parent))

from pyspark.sql import SparkSession, functions
from spanframe_spark import apply_in_arrow, map_in_arrow

settings = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.execution.arrow.maxRecordsPerBatch": "500",
}
spark = SparkSession.builder.master("local[2]").config(map=settings).getOrCreate()
spark.sparkContext.setLogLevel("OFF")
spark.sparkContext.addPyFile(str(helper))
spark.sparkContext.addFile(str(here / "job.mjs"))

flights = spark.createDataFrame(feather.read_table(folder / "flights.arrow")).repartition(4)
by_row = map_in_arrow("job.mjs", request["command"])
row_schema = "id long, quarter interval day to second, late boolean"
feather.write_feather(flights.mapInArrow(by_row, row_schema).orderBy("id").toArrow(), folder / "rows.arrow")

by_group = apply_in_arrow(str(here / "group-job.mjs"), request["command"])
groups = flights.groupBy("airport").applyInArrow(by_group, "airport string, total interval day to second, known long")
feather.write_feather(groups.orderBy("airport").toArrow(), folder / "groups.arrow")

failure = None
try:
    flights.withColumn("id", functions.lit(-1).cast("long")).mapInArrow(by_row, row_schema).collect()
except Exception as error:
    failure = str(error)
spark.stop()
print(json.dumps({"failure": failure}))
