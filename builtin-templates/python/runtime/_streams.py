from ._errors import MAX_BYTES, MAX_ELEMENTS, CodecError, limited


class Stream:
    """What one message has used of the limits, and its delta fields."""

    depth = 0
    hollow = 0
    previous: dict[object, int] | None = None
    """Those of the message before. A message alone has nothing here."""
    current: dict[object, int]

    def count_hollow(self, count: int) -> None:
        self.hollow = limited(self.hollow + count, MAX_ELEMENTS, "empty elements")


class Reader(Stream):
    """Reads bits, from the lowest of each byte. `at` and `end` count bits."""

    def __init__(self, data: bytes) -> None:
        self.data = bytes(memoryview(data)) if type(data) is not bytes else data
        self.at = 0
        self.end = len(self.data) * 8

    def require(self, bits: int) -> None:
        if self.at + bits > self.end:
            raise CodecError("truncated", "the input ends early")

    def align(self) -> None:
        self.at = (self.at + 7) & ~7

    def bits(self, count: int) -> int:
        self.require(count)
        start = self.at
        self.at += count
        chunk = int.from_bytes(self.data[start >> 3 : (self.at + 7) >> 3], "little")
        return chunk >> (start & 7) & ((1 << count) - 1)

    def raw(self, length: int) -> bytes:
        self.align()
        self.require(length * 8)
        start = self.at >> 3
        self.at += length * 8
        return self.data[start : start + length]

    def leb(self, bits: int) -> int:
        value = 0
        for shift in range(0, bits, 7):
            byte = self.raw(1)[0]
            if byte == 0 and shift:
                raise CodecError("invalid", "a number has a needless byte")
            value |= (byte & 0x7F) << shift
            if byte < 0x80:
                if value >> bits:
                    break
                return value
        raise CodecError("range", f"a number has more than {bits} bits")

    def length(self) -> int:
        return limited(self.leb(32), MAX_BYTES, "bytes")

    def count(self) -> int:
        return limited(self.leb(32), MAX_ELEMENTS, "elements")


class Writer(Stream):
    """Fills each byte from its lowest bit. `used` counts those of an open byte."""

    def __init__(self) -> None:
        self.data = bytearray()
        self.used = 0

    def align(self) -> None:
        self.used = 0

    def bits(self, value: int, count: int) -> None:
        value &= (1 << count) - 1
        if self.used:
            value = value << self.used | self.data.pop()
            count += self.used
        self.data += value.to_bytes((count + 7) >> 3, "little")
        self.used = count & 7

    def raw(self, data: bytes | bytearray) -> None:
        self.used = 0
        self.data += data

    def leb(self, value: int) -> None:
        self.used = 0
        while value > 0x7F:
            self.data.append(value & 0x7F | 0x80)
            value >>= 7
        self.data.append(value)

    def sized(self, data: bytes | bytearray) -> None:
        self.leb(limited(len(data), MAX_BYTES, "bytes"))
        self.data += data

    def count(self, count: int) -> None:
        self.leb(limited(count, MAX_ELEMENTS, "elements"))
