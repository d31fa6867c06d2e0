"""Answers the requests that ../languages.mjs describes."""

import sys
import time

import frames_pb2
from gen import opened, plain

CODECS = {
    "plain": (plain.codec_of_frame().to_bytes, plain.codec_of_frame().from_bytes),
    "open": (opened.codec_of_frame().to_bytes, opened.codec_of_frame().from_bytes),
    "protobuf": (frames_pb2.Frame.SerializeToString, frames_pb2.Frame.FromString),
}

for line in sys.stdin:
    codec, passes, *messages = line.split()
    encode, decode = CODECS[codec]
    frames = [decode(bytes.fromhex(message)) for message in messages]
    written, start = 0, time.process_time_ns()
    for _ in range(int(passes)):
        for frame in frames:
            data = encode(frame)
            decode(data)
            written += len(data)
    print(time.process_time_ns() - start, written, flush=True)
