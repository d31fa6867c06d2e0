from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, TypeVar

from ._codec import Codec
from ._containers import Optional
from ._deltas import Delta
from ._errors import (
    MAX_ELEMENTS,
    CodecError,
    deeper,
    expected,
    limited,
    spend,
    spend_on_object,
    within,
)
from ._numbers import varint
from ._records import Field, Struct
from ._streams import Reader, Writer
from ._text import BYTES

T = TypeVar("T")

NUMBER = varint(29)
UNKNOWN = "$unknown"
NUMBER_FIELD = Field(1, "number", NUMBER)
DATA_FIELD = Field(2, "data", BYTES)


def _repeated(step: str = "") -> CodecError:
    error = CodecError("duplicate", "a field stands twice")
    error.within(step)
    return error


def _payload_codec(field: Field) -> Codec[Any]:
    """An optional that is there needs no bit to say so."""
    return field.codec.element if isinstance(field.codec, Optional) else field.codec


class OpenStruct(Struct[T]):
    """Its fields go with their numbers. `unknown` keeps those that it lacks."""

    def __init__(
        self, cls: type[Any], fields: Callable[[], list[Field]], *, unknown: str
    ) -> None:
        super().__init__(cls, fields)
        self.unknown = unknown

    @cached_property
    def known(self) -> dict[int, Field]:
        return {field.number: field for field in self.fields}

    def least_bits(self) -> int:
        return 8

    def unknown_of(self, value: T) -> dict[int, bytes]:
        unknown = getattr(value, self.unknown)
        if unknown is None:
            return {}
        if not isinstance(unknown, Mapping):
            raise expected("a dict of unknown fields", unknown)
        for number in unknown:
            NUMBER.dump(number, 0)
        return dict(unknown)

    def write(self, writer: Writer, value: T) -> None:
        self.check(value)
        writer.depth = deeper(writer.depth)
        payloads = self.unknown_of(value)
        outer = writer.data
        for field in self.by_number:
            item = getattr(value, field.attribute)
            if item is None and field.optional:
                continue
            writer.data, writer.used = bytearray(), 0
            try:
                if field.number in payloads:
                    raise _repeated()
                _payload_codec(field).write(writer, item)
            except CodecError as error:
                error.within(f".{field.name}")
                raise
            payloads[field.number] = bytes(writer.data)
        writer.data = outer
        writer.count(len(payloads))
        for number in sorted(payloads):
            writer.leb(number)
            BYTES.write(writer, payloads[number])
        writer.depth -= 1

    def read(self, reader: Reader) -> T:
        reader.depth = deeper(reader.depth)
        count = reader.count()
        reader.require(count * 16)
        spend_on_object(len(self.fields))
        values: dict[str, object] = {}
        unknown: dict[int, bytes] = {}
        outer = reader.end
        for _ in range(count):
            number = reader.leb(29)
            length = reader.length()
            reader.require(length * 8)
            reader.end = reader.at + length * 8
            if field := self.known.get(number):
                self.read_field(reader, field, values)
            elif number in unknown:
                raise _repeated()
            else:
                spend_on_object(0)
                spend(length)
                unknown[number] = reader.raw(length)
            reader.at, reader.end = reader.end, outer
        for field in self.by_number:
            if field.attribute not in values:
                item: Any = within(f".{field.name}", field.missing)
                if isinstance(field.codec, Delta):
                    field.codec.remember(reader, item)
                values[field.attribute] = item
        reader.depth -= 1
        return self.make(**values, **{self.unknown: unknown or None})

    def read_field(
        self, reader: Reader, field: Field, values: dict[str, object]
    ) -> None:
        try:
            if field.attribute in values:
                raise _repeated()
            values[field.attribute] = _payload_codec(field).read(reader)
        except CodecError as error:
            error.within(f".{field.name}")
            raise

    def dump(self, value: T, depth: int) -> object:
        nodes = self.dump_fields(value, depth)
        if entries := within(f".{UNKNOWN}", lambda: self.dump_unknown(value)):
            nodes[UNKNOWN] = entries
        return nodes

    def dump_unknown(self, value: T) -> list[object]:
        return [
            {"number": number, "data": BYTES.dump(data, 0)}
            for number, data in sorted(self.unknown_of(value).items())
        ]

    def load_fields(self, node: dict[str, Any], depth: int) -> dict[str, object]:
        values = super().load_fields(node, depth)
        unknown = within(f".{UNKNOWN}", lambda: _load_unknown(node.get(UNKNOWN)))
        for field in self.by_number:
            is_absent = field.optional and values[field.attribute] is None
            if field.number in unknown and not is_absent:
                raise _repeated(self.json_step(field))
        return values | {self.unknown: unknown or None}


def _load_unknown(node: object) -> dict[int, bytes]:
    if node is None:
        return {}
    if not isinstance(node, list):
        raise expected("an array", node)
    limited(len(node), MAX_ELEMENTS, "fields")
    unknown: dict[int, bytes] = {}
    for entry in node:
        if not isinstance(entry, dict):
            raise expected("an object", entry)
        number, data = NUMBER_FIELD.load(entry, 0), DATA_FIELD.load(entry, 0)
        if number in unknown:
            raise _repeated()
        spend_on_object(1)
        unknown[number] = data
    return unknown
