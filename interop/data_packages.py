"""What frictionless finds in each data package: the rows of a valid one's tables, and the lines that have faults."""

import json
import sys
import warnings

from frictionless import Package

warnings.simplefilter("ignore")


def findings(path):
    report = Package(path).validate()
    faulty = {f"{task.name}:{error.row_number}" for task in report.tasks for error in task.errors}
    return {"rows": [task.stats["rows"] for task in report.tasks] if report.valid else None, "faulty": sorted(faulty)}


json.dump({path: findings(path) for path in json.load(sys.stdin)}, sys.stdout)
