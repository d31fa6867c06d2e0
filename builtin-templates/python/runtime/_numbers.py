import math
import re
import struct

from ._codec import Codec, cached
from ._errors import CodecError, expected
from ._streams import Reader, Writer

DECIMAL = re.compile(r"0|-?[1-9][0-9]*")
MAX_SAFE = (1 << 53) - 1
# From here on, a number rounds to infinity as a float32.
FLOAT32_LIMIT = 2.0**128 - 2.0**103


class Bool(Codec[bool]):
    packed = True

    def least_bits(self) -> int:
        return 1

    def write(self, writer: Writer, value: bool) -> None:
        writer.bits(self.load(value, 0), 1)

    def read(self, reader: Reader) -> bool:
        return reader.bits(1) == 1

    def dump(self, value: bool, depth: int) -> object:
        return self.load(value, depth)

    def load(self, node: object, depth: int) -> bool:
        if not isinstance(node, bool):
            raise expected("a bool", node)
        return node

    def load_key(self, key: str) -> bool:
        if key not in ("true", "false"):
            raise CodecError("invalid", "expected the key true or false")
        return key == "true"


class Integer(Codec[int]):
    def __init__(self, bits: int, signed: bool, aligned: bool) -> None:
        self.bits = bits
        self.least = -(1 << (bits - 1)) if signed else 0
        self.greatest = self.least + (1 << bits) - 1
        self.packed = not aligned

    def check(self, value: object) -> int:
        if not isinstance(value, int):
            raise expected("an integer", value)
        if not self.least <= value <= self.greatest:
            raise self.outside()
        return int(value)

    def wrap(self, value: int) -> int:
        return (value - self.least) % (1 << self.bits) + self.least

    def outside(self) -> CodecError:
        return CodecError("range", f"a number is outside {self.least}..{self.greatest}")

    def least_bits(self) -> int:
        return self.bits

    def write(self, writer: Writer, value: int) -> None:
        if not self.packed:
            writer.align()
        writer.bits(self.check(value), self.bits)

    def read(self, reader: Reader) -> int:
        if not self.packed:
            reader.align()
        value = reader.bits(self.bits)
        return value - (1 << self.bits) if value > self.greatest else value

    def dump(self, value: int, depth: int) -> object:
        return str(self.check(value)) if self.bits > 32 else self.check(value)

    def load(self, node: object, depth: int) -> int:
        if isinstance(node, str) and self.bits > 32:
            return self.load_key(node)
        if isinstance(node, float) and node.is_integer():
            node = int(node)
        if not isinstance(node, int) or isinstance(node, bool):
            raise expected("an integer", node)
        if abs(self.check(node)) > MAX_SAFE:
            raise CodecError("range", "a number this large has to be a string")
        return node

    def load_key(self, key: str) -> int:
        if not DECIMAL.fullmatch(key):
            raise CodecError("invalid", "expected a decimal integer")
        if len(key) > 20:
            raise self.outside()
        return self.check(int(key))


class Leb(Integer):
    """An integer in as few bytes as it needs. A signed one counts 0, -1, 1, -2, ..."""

    def least_bits(self) -> int:
        return 8

    def write(self, writer: Writer, value: int) -> None:
        value = self.check(value)
        writer.leb((value << 1) ^ (value >> (self.bits - 1)) if self.least else value)

    def read(self, reader: Reader) -> int:
        value = reader.leb(self.bits)
        return (value >> 1) ^ -(value & 1) if self.least else value


class Float(Codec[float]):
    def __init__(self, layout: str, nan: str) -> None:
        self.layout = struct.Struct(layout)
        self.nan = bytes.fromhex(nan)[::-1]

    def pack(self, value: object) -> bytes:
        if not isinstance(value, (int, float)):
            raise expected("a number", value)
        try:
            return self.nan if math.isnan(value) else self.layout.pack(value)
        except (OverflowError, struct.error):
            raise self.too_large() from None

    def too_large(self) -> CodecError:
        return CodecError(
            "range", f"a number is too large for float{self.least_bits()}"
        )

    def rounded(self, value: object) -> float:
        return float(self.layout.unpack(self.pack(value))[0])

    def least_bits(self) -> int:
        return self.layout.size * 8

    def write(self, writer: Writer, value: float) -> None:
        writer.raw(self.pack(value))

    def read(self, reader: Reader) -> float:
        return float(self.layout.unpack(reader.raw(self.layout.size))[0])

    def dump(self, value: float, depth: int) -> object:
        value = self.rounded(value)
        if math.isnan(value):
            return "NaN"
        if math.isinf(value):
            return "Infinity" if value > 0 else "-Infinity"
        return self.shortest(value) if self.layout.size == 4 else value

    def shortest(self, value: float) -> float:
        for digits in range(1, 10):
            # More numbers round to a power of two from above than from below.
            for aim in (value, value * (1 + 2.0**-26)):
                near = float(f"{aim:.{digits}g}")
                if abs(near) < FLOAT32_LIMIT and self.rounded(near) == value:
                    return near
        return value

    def load(self, node: object, depth: int) -> float:
        if node in ("NaN", "Infinity", "-Infinity"):
            return float(str(node))
        if isinstance(node, bool):
            raise expected("a number", node)
        value = self.rounded(node)
        if math.isinf(value):
            raise self.too_large()
        return value


BOOL: Codec[bool] = Bool()
FLOAT32: Codec[float] = Float("<f", "7fc00000")
FLOAT64: Codec[float] = Float("<d", "7ff8000000000000")


@cached
def signed(bits: int) -> Codec[int]:
    return Integer(bits, signed=True, aligned=bits in (8, 16, 32, 64))


@cached
def unsigned(bits: int) -> Codec[int]:
    return Integer(bits, signed=False, aligned=bits in (8, 16, 32, 64))


@cached
def varint(bits: int) -> Codec[int]:
    return Leb(bits, signed=False, aligned=True)


@cached
def zigzag(bits: int) -> Codec[int]:
    return Leb(bits, signed=True, aligned=True)
