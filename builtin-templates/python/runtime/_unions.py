from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

from ._codec import Codec
from ._errors import CodecError, deeper, expected, spend, spend_on_object, within
from ._numbers import varint
from ._records import Field, Struct
from ._streams import Reader, Writer
from ._text import BYTES

T = TypeVar("T")

NUMBER = varint(16)
UNKNOWN = "$unknown"
UNKNOWN_FIELDS = [Field(1, "number", NUMBER), Field(2, "data", BYTES)]


class Variant:
    """Without a codec, it carries nothing."""

    def __init__(
        self,
        number: int,
        name: str,
        cls: type[Any],
        codec: Codec[Any] | None = None,
        *,
        json: str | None = None,
    ) -> None:
        self.number = number
        self.name = name
        self.cls = cls
        self.codec = codec
        self.json = name if json is None else json

    def write(self, writer: Writer, value: Any) -> None:
        writer.leb(self.number)
        outer, writer.data = writer.data, bytearray()
        if self.codec:
            self.codec.write(writer, value.value)
        payload, writer.data = writer.data, outer
        writer.sized(payload)

    def read(self, reader: Reader) -> Any:
        return self.cls(self.codec.read(reader)) if self.codec else self.cls()

    def dump(self, value: Any, depth: int) -> object:
        return self.codec.dump(value.value, depth) if self.codec else {}

    def load(self, node: object, depth: int) -> Any:
        if self.codec:
            return self.cls(self.codec.load(node, depth))
        if not isinstance(node, dict):
            raise expected("an object", node)
        return self.cls()


class Unknown(Variant):
    """Stands for all the variants that an open union does not name."""

    def __init__(self, cls: type[Any]) -> None:
        super().__init__(-1, UNKNOWN, cls)
        self.parts: Codec[Any] = Struct(cls, lambda: UNKNOWN_FIELDS)

    def write(self, writer: Writer, value: Any) -> None:
        NUMBER.write(writer, value.number)
        BYTES.write(writer, value.data)

    def dump(self, value: Any, depth: int) -> object:
        return self.parts.dump(value, 0)

    def load(self, node: object, depth: int) -> Any:
        return self.parts.load(node, 0)


class Union(Codec[T]):
    """The variants are asked for at the first use, since they may lead back here."""

    def __init__(
        self, variants: Callable[[], list[Variant]], *, unknown: type[Any] | None = None
    ) -> None:
        self.get_variants = variants
        self.unknown = Unknown(unknown) if unknown else None

    @cached_property
    def by_number(self) -> dict[int, Variant]:
        variants = self.get_variants() + ([self.unknown] if self.unknown else [])
        return {variant.number: variant for variant in variants}

    @cached_property
    def by_json(self) -> dict[str, Variant]:
        return {variant.json: variant for variant in self.by_number.values()}

    @cached_property
    def by_class(self) -> dict[type[Any], Variant]:
        return {variant.cls: variant for variant in self.by_number.values()}

    def variant_of(self, value: object) -> Variant:
        for cls in type(value).__mro__:
            if cls in self.by_class:
                return self.by_class[cls]
        raise expected("one of the union's variants", value)

    def least_bits(self) -> int:
        return 16

    def write(self, writer: Writer, value: T) -> None:
        variant = self.variant_of(value)
        writer.depth = deeper(writer.depth)
        within(f".{variant.name}", lambda: variant.write(writer, value))
        writer.depth -= 1

    def read(self, reader: Reader) -> T:
        reader.depth = deeper(reader.depth)
        number = NUMBER.read(reader)
        length = reader.length()
        reader.require(length * 8)
        outer, reader.end = reader.end, reader.at + length * 8
        spend_on_object(1)
        value: T
        if variant := self.by_number.get(number):
            value = within(f".{variant.name}", lambda: variant.read(reader))
        elif self.unknown:
            spend(length)
            value = self.unknown.cls(number, reader.raw(length))
        else:
            raise CodecError("unknown", f"no variant has the number {number}")
        reader.at, reader.end = reader.end, outer
        reader.depth -= 1
        return value

    def dump(self, value: T, depth: int) -> object:
        variant = self.variant_of(value)
        depth = deeper(depth)
        payload = within(f".{variant.json}", lambda: variant.dump(value, depth))
        return {variant.json: payload}

    def load(self, node: object, depth: int) -> T:
        if not isinstance(node, dict) or len(node) != 1:
            raise CodecError("invalid", "expected an object with one key")
        depth = deeper(depth)
        spend_on_object(1)
        [(name, payload)] = node.items()
        variant = self.by_json.get(name)
        if not variant:
            raise CodecError("unknown", f"no variant has the name {name[:80]!r}")
        value: T = within(f".{name}", lambda: variant.load(payload, depth))
        return value


class Result(Union[T]):
    """A bit, and the value of `ok` or `err`. It does not count as nesting."""

    def least_bits(self) -> int:
        return 1

    def write(self, writer: Writer, value: Any) -> None:
        variant = self.variant_of(value)
        codec = variant.codec or VOID
        writer.bits(variant.name == "ok", 1)
        if not codec.packed:
            writer.align()
        within(f".{variant.name}", lambda: codec.write(writer, value.value))

    def read(self, reader: Reader) -> T:
        variant = self.by_json["ok" if reader.bits(1) else "err"]
        if not (variant.codec or VOID).packed:
            reader.align()
        spend_on_object(1)
        value: T = within(f".{variant.name}", lambda: variant.read(reader))
        return value

    def dump(self, value: T, depth: int) -> object:
        return super().dump(value, depth - 1)

    def load(self, node: object, depth: int) -> T:
        return super().load(node, depth - 1)


class Void(Codec[None]):
    packed = True

    def least_bits(self) -> int:
        return 0

    def write(self, writer: Writer, value: None) -> None:
        self.dump(value, 0)

    def read(self, reader: Reader) -> None:
        return None

    def dump(self, value: object, depth: int) -> object:
        if value is not None:
            raise expected("None", value)
        return {}

    def load(self, node: object, depth: int) -> None:
        if not isinstance(node, dict):
            raise expected("an object", node)


VOID: Codec[None] = Void()
