export const STRICT = `
struct Strict {
    uint3 small; uint8 octet; int64 wide; @varint uint16 tally; float32 single; string text;
    array<bool, 2> pair; Color color; duration span; vector<uint3> items; optional<Strict> inner;
}`;

/** Each starts from a valid `Strict` (zeros, empty, `Red`, no `inner`) and makes one change. */
export const REFUSALS = {
  none: { change: "nothing, so this one succeeds", error: null },
  small: { change: "small = 8", error: "range small" },
  octet: { change: "octet = 256", error: "range octet" },
  negative: { change: "octet = -1", error: "range octet" },
  fraction: { change: "octet = 1.5", error: "range|invalid octet" },
  wide: { change: "wide = 2^63", error: "range wide" },
  tally: { change: "tally = 65536", error: "range tally" },
  single: { change: "single = 1e39", error: "range single" },
  text: { change: "text = a lone surrogate, or bytes that are not UTF-8", error: "invalid text" },
  long: { change: "text = 2^26 + 1 letters; asked only of binary", error: "limit text" },
  pair: { change: "pair has three elements", error: "invalid pair" },
  color: { change: "color = 3, which is no member", error: "unknown color" },
  span: { change: "span = 110,000 days", error: "range span" },
  items: { change: "items = [0, 8]", error: "range items[1]" },
  deep: { change: "64 more of them through inner, 65 in all", error: "limit *" },
  cycle: { change: "inner is the value itself", error: "limit *" },
};
