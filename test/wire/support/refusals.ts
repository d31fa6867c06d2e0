export const STRICT = `
struct Strict {
    uint3 small; uint8 octet; int64 wide; @varint uint16 tally; float32 single; string text;
    array<bool, 2> pair; Color color; duration span; vector<uint3> items; optional<Strict> inner;
}`;

/** Each starts from a valid `Strict` (zeros, empty, `Red`, no `inner`) and makes one change. */
const STRICT_REFUSALS = {
  none: { change: "nothing, so this one succeeds", error: null },
  small: { change: "small = 8", error: "range small" },
  octet: { change: "octet = 256", error: "range octet" },
  negative: { change: "octet = -1", error: "range octet" },
  fraction: { change: "octet = 1.5", error: "range|invalid octet" },
  wide: { change: "wide = 2^63", error: "range wide" },
  tally: { change: "tally = 65536", error: "range tally" },
  single: { change: "single = 1e39", error: "range single" },
  text: { change: "text = a lone surrogate, or bytes that are not UTF-8", error: "invalid text" },
  long: { change: "text = 2^26 + 1 letters", error: "limit text", isBinary: true },
  pair: { change: "pair has three elements", error: "invalid pair" },
  color: { change: "color = 3, which is no member", error: "unknown color" },
  span: { change: "span = 110,000 days", error: "range span" },
  items: { change: "items = [0, 8]", error: "range items[1]" },
  deep: { change: "64 more of them through inner, 65 in all", error: "limit *" },
  cycle: { change: "inner is the value itself", error: "limit *" },
};

export const FENCED = `
struct Fenced {
    @next(min=1, max=10) uint8 level; @next(min=-1.5, max=1.5) float64 ratio; @next(max_len=2) string code;
    @next(min_len=1) vector<uint8> tags; @next(max=1s) optional<duration> pause; RowP row;
}`;

/** Each starts from a valid `Fenced` (`level` 1, `ratio` 0, `code` empty, `tags` [0], no `pause`, `row.a` 0). */
const FENCED_REFUSALS = {
  fenced: { change: "nothing, so this one succeeds", error: null },
  low: { change: "level = 0", error: "range level" },
  high: { change: "level = 11", error: "range level" },
  nan: { change: "ratio = NaN", error: "range ratio" },
  wordy: { change: "code = 'aé', which is three bytes", error: "range code" },
  bare: { change: "tags = []", error: "range tags" },
  late: { change: "pause = 2 seconds", error: "range pause" },
  clash: { change: "row has the unknown field 1, of one byte", error: "duplicate row.a", isBinary: true },
  far: { change: "row has the unknown field 2^29, of one byte", error: "range row*" },
};

export const REFUSALS = { ...STRICT_REFUSALS, ...FENCED_REFUSALS };
