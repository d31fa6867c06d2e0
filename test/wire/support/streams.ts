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
