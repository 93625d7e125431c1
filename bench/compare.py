"""Reads header fields with Python's email.policy.default, for compare.js: JSON in on stdin, JSON out on stdout."""
import email.policy
import json
import sys
from datetime import timezone


def read(name, value):
    header = email.policy.default.header_fetch_parse(name, value)
    if hasattr(header, "addresses"):
        result = [address.addr_spec for address in header.addresses]
    elif hasattr(header, "datetime"):
        moment = header.datetime
        result = moment and moment.replace(tzinfo=moment.tzinfo or timezone.utc).timestamp()
    elif hasattr(header, "params"):
        result = [header.content_type, dict(header.params)]
    else:
        result = str(header).strip(" \t")
    return {"result": result, "defects": len(header.defects)}


def read_or_fail(name, value):
    try:
        return read(name, value)
    except Exception as error:
        return {"result": f"threw {type(error).__name__}", "defects": 1}


json.dump([read_or_fail(name, value) for name, value in json.load(sys.stdin)], sys.stdout)
