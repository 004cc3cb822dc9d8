"""Prints, for every zone that zoneinfo has, its offsets from 1970 to 2040 as [epoch second, offset] pairs."""

import json
from datetime import datetime, timezone
from zoneinfo import ZoneInfo, available_timezones

END = int(datetime(2041, 1, 1, tzinfo=timezone.utc).timestamp())
STEP = 3 * 86400


def changes(zone):
    def offset(second):
        return int(datetime.fromtimestamp(second, zone).utcoffset().total_seconds())

    found = [[0, offset(0)]]
    for high in range(STEP, END, STEP):
        if offset(high) == found[-1][1]:
            continue
        low = high - STEP
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if offset(middle) == found[-1][1] else (low, middle)
        found.append([high, offset(high)])
    return found


names = available_timezones() - {"Factory", "localtime"}
print(json.dumps({name: changes(ZoneInfo(name)) for name in sorted(names)}))
