"""Answers `gnss-codec check` with the codec in schema_codec:

gnss-codec check -- python3 check_schema_codec.py SCHEMA.json
"""

import json
import sys
from pathlib import Path

from schema_codec import Codec, Json, RefusedError


def answer(codec: Codec, request: Json) -> Json:
    data = bytes.fromhex(request.get("hex", ""))
    try:
        if request["op"] == "decode":
            found = codec.decode(data)
            return {"type": found.message["type"], "talker": found.talker, "fields": found.fields}
        if request["op"] == "encode":
            message = codec.messages[request["protocol"], request["type"]]
            return {"hex": codec.encode(message, request["fields"], request["talker"], not request["unchecked"]).hex()}
    except RefusedError as error:
        return {"error": {"code": error.code, "field": error.field}}
    if request["op"] == "stream":
        return {"frames": codec.messages_in(data)}
    value = codec.checksum(request["algorithm"], data)
    return {"unsupported": True} if value is None else {"value": value}


if __name__ == "__main__":
    own = Codec(json.loads(Path(sys.argv[1]).read_bytes()))
    for line in sys.stdin:
        print(json.dumps(answer(own, json.loads(line))), flush=True)
