"""Reads TZif files with Python's zoneinfo and with the C library, and compares folders with the first one.

Standard input is JSON: {"folders": [...], "instants": {zone: [epoch seconds]}}.
"""

import json
import os
import sys
import time
from datetime import datetime
from zoneinfo import ZoneInfo


def readings(path, instants):
    with open(path, "rb") as file:
        zone = ZoneInfo.from_file(file)
    os.environ["TZ"] = path
    time.tzset()
    for instant in instants:
        local = datetime.fromtimestamp(instant, zone)
        c = time.localtime(instant)
        yield local.isoformat(), local.tzname(), bool(local.dst()), local.fold, tuple(c), c.tm_zone, c.tm_gmtoff


request = json.load(sys.stdin)
reference, *others = request["folders"]
compared, differences = 0, []
for name, instants in request["instants"].items():
    expected = list(readings(os.path.join(reference, name), instants))
    for folder in others:
        pairs = list(zip(expected, readings(os.path.join(folder, name), instants)))
        compared += len(pairs)
        differences += [f"{folder}/{name}: {ours}, not {theirs}" for theirs, ours in pairs if ours != theirs][:1]
json.dump({"compared": compared, "differences": differences}, sys.stdout)
