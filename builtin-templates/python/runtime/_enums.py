import enum
from typing import TypeVar

from ._codec import Codec
from ._errors import CodecError, expected
from ._numbers import DECIMAL, MAX_SAFE, Integer
from ._streams import Reader, Writer

E = TypeVar("E", bound=enum.Enum)


class Enum(Codec[E]):
    """`members` are all of them, in the schema's order, each with its JSON name."""

    def __init__(
        self,
        cls: type[E],
        members: list[tuple[E, str]],
        *,
        bits: int,
        signed: bool = False,
        open: bool = False,
    ) -> None:
        self.cls = cls
        self.code = Integer(bits, signed, aligned=False)
        self.open = open
        self.packed = bits < 8
        self.by_code: dict[int, E] = {}
        self.by_name: dict[str, E] = {}
        self.codes: dict[object, int] = {}
        self.names: dict[int, str] = {}
        for position, (member, name) in enumerate(members):
            code = int(member) if isinstance(member, int) else position
            self.by_code[code] = self.by_name[name] = member
            self.codes.setdefault(member, code)
            self.names.setdefault(code, name)

    def code_of(self, value: object) -> int:
        if self.open:
            return self.code.check(value)
        if not isinstance(value, (int, float, str)):
            raise expected(self.cls.__name__, value)
        if value not in self.codes:
            raise self.unknown()
        return self.codes[value]

    def member_of(self, code: int) -> E:
        if code in self.by_code:
            return self.by_code[code]
        if not self.open:
            raise self.unknown()
        return self.cls(code)

    def unknown(self) -> CodecError:
        return CodecError("unknown", f"{self.cls.__name__} has no such member")

    def least_bits(self) -> int:
        return self.code.bits

    def write(self, writer: Writer, value: E) -> None:
        self.code.write(writer, self.code_of(value))

    def read(self, reader: Reader) -> E:
        return self.member_of(self.code.read(reader))

    def dump(self, value: E, depth: int) -> object:
        code = self.code_of(value)
        return self.names.get(code, code if abs(code) <= MAX_SAFE else str(code))

    def load(self, node: object, depth: int) -> E:
        if not isinstance(node, str):
            if not self.open:
                raise expected("a string", node)
            return self.member_of(self.code.load(node, depth))
        if node in self.by_name:
            return self.by_name[node]
        if not self.open or not DECIMAL.fullmatch(node):
            raise self.unknown()
        return self.member_of(self.code.load_key(node))


class Flags(Enum[E]):
    def __init__(self, cls: type[E], *, bits: int) -> None:
        super().__init__(cls, [], bits=bits, open=True)
        self.code = Integer(bits, signed=False, aligned=True)
        self.packed = False

    def unknown(self) -> CodecError:
        return CodecError("invalid", "expected a decimal integer")
