"""What frictionless finds in each data package: the rows of a valid one's tables, and the lines that have faults."""

import json
import sys
import warnings
from pathlib import Path

from frictionless import Package

warnings.simplefilter("ignore")


def findings(path):
    # Some samples give their licences in a form from before version 1, which has no bearing on their tables.
    descriptor = json.loads(Path(path).read_text(encoding="utf-8"))
    keys = ["name", "path", "data", "schema", "dialect", "encoding"]
    resources = [{key: resource[key] for key in keys if key in resource} for resource in descriptor["resources"]]
    report = Package({"resources": resources}, basepath=str(Path(path).parent)).validate()
    faulty = {f"{task.name}:{error.row_number}" for task in report.tasks for error in task.errors}
    return {"rows": [task.stats["rows"] for task in report.tasks] if report.valid else None, "faulty": sorted(faulty)}


json.dump({path: findings(path) for path in json.load(sys.stdin)}, sys.stdout)
