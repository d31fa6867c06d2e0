// `stream` makes one stream encoder and one stream decoder for the type, and takes the steps, which have spaces between
// them. Each gives one result, and so do those that fail: `kind:path`.
//
//   e<bytes>   reads the bytes as a message alone, and gives what the encoder makes of the value
//   x<bytes>   the same, but sets the field `small` to 8 first, so that the encoder fails late
//   d<bytes>   gives the bytes to the decoder, and writes the value as a message alone
//   reset      resets both, and gives `-`
export const STREAMS = `
struct Tick {
    @next(delta) @varint uint64 at; @next(delta) @zigzag int32 level; @next(delta) int5 tiny; uint8 whole;
    @next(delta, min=10, max=200) uint8 load; optional<Tick> inner; uint3 small;
}
@next(delta) struct Gauge { int64 wide; uint33 odd; @varint uint16 tally; optional<uint8> maybe; string name; uint3 small; }
@open struct Ledger {
    @next(delta, default=5) @zigzag int64 sum @1; @next(delta) uint32 count @2; optional<Gauge> gauge @4; uint3 small @6;
}`;

export const STREAM_TYPES = ["Tick", "Gauge", "Ledger"];

/** Each step with its result, worked out from the specification. */
export const GOLDEN_STREAMS: [type: string, steps: [step: string, result: string][]][] = [
  [
    "Tick",
    [
      // at 1000, level -1, tiny 15, whole 9, load 200, small 1
      ["e e8 07 01 0f 09 c8 02", "e8 07 01 0f 09 c8 02"],
      ["x e9 07 04 10 09 0a 02", "range:small"],
      // at 1001, level 2, tiny -16, load 10: the differences are 1, 3, 1 and 66
      ["e e9 07 04 10 09 0a 02", "01 06 01 09 42 02"],
      // at 1000 again, and the first message inside, whole
      [
        "e e8 07 04 10 09 0a 01 e8 07 01 0f 09 c8 02 00",
        "ff ff ff ff ff ff ff ff ff 01 00 00 09 00 01 e8 07 01 0f 09 c8 02 00",
      ],
      ["d e8 07 01 0f 09 c8 02", "e8 07 01 0f 09 c8 02"],
      ["d 01 06 01 09 01 02", "range:load"],
      ["d 01 06 01 09 42", "truncated:inner"],
      ["d 01 06 01 09 42 02", "e9 07 04 10 09 0a 02"],
      [
        "d ff ff ff ff ff ff ff ff ff 01 00 00 09 00 01 e8 07 01 0f 09 c8 02 00",
        "e8 07 04 10 09 0a 01 e8 07 01 0f 09 c8 02 00",
      ],
      ["reset", "-"],
      ["e e9 07 04 10 09 0a 02", "e9 07 04 10 09 0a 02"],
      ["d 01 06 01 09 42 02", "01 06 01 09 42 02"],
    ],
  ],
  [
    "Gauge",
    [
      // wide -2^63, odd 1, tally 2, maybe 5, small 1; then wide 2^63 - 1, odd 0, tally 1, small 0
      [
        "e 00 00 00 00 00 00 00 80 01 00 00 00 00 02 01 05 00 01",
        "00 00 00 00 00 00 00 80 01 00 00 00 00 02 01 05 00 01",
      ],
      [
        "e ff ff ff ff ff ff ff 7f 00 00 00 00 00 01 01 05 00 00",
        "ff ff ff ff ff ff ff ff ff ff ff ff 01 ff ff 03 01 05 00 07",
      ],
    ],
  ],
  [
    "Ledger",
    [
      ["d 03 01 01 14 02 04 01 00 00 00 06 01 00", "03 01 01 14 02 04 01 00 00 00 06 01 00"],
      // Without `sum`, which is then its default, 5
      ["d 02 06 01 00 02 04 01 00 00 00", "03 01 01 0a 02 04 02 00 00 00 06 01 00"],
      ["d 01 01 01 02", "missing:count"],
      ["d 04 01 01 02 02 04 00 00 00 00 03 01 aa 06 01 00", "04 01 01 0c 02 04 02 00 00 00 03 01 aa 06 01 00"],
    ],
  ],
];
