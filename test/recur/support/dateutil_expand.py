"""Reads [[start, rule], ...] as JSON and prints the occurrences that dateutil gives for each."""

import datetime
import json
import sys

from dateutil.rrule import rrulestr


def expand(start, rule):
    try:
        series = rrulestr(rule, dtstart=datetime.datetime.fromisoformat(start))
        return [time.isoformat() for time in series]
    except ValueError as error:
        return str(error)


json.dump([expand(start, rule) for start, rule in json.load(sys.stdin)], sys.stdout)
