from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

from ._codec import Codec
from ._containers import Optional
from ._errors import MAX_LEAST_BITS, CodecError, deeper, expected, spend_on_object
from ._streams import Reader, Writer

T = TypeVar("T")


class Field:
    """`name` is the schema's and `json` that in JSON, if not the attribute's."""

    def __init__(
        self,
        number: int,
        attribute: str,
        codec: Codec[Any],
        *,
        name: str | None = None,
        json: str | None = None,
        default: Callable[[], object] | None = None,
    ) -> None:
        self.number = number
        self.attribute = attribute
        self.codec = codec
        self.name = name or attribute
        self.json = self.name if json is None else json
        self.default = default
        self.optional = isinstance(codec, Optional)

    def missing(self) -> object:
        if self.optional:
            return None
        if self.default is None:
            raise CodecError("missing", "the field is missing")
        return self.default()

    def load(self, nodes: dict[str, Any], depth: int) -> Any:
        if self.json in nodes:
            return self.codec.load(nodes[self.json], depth)
        return self.missing()


class Struct(Codec[T]):
    """The fields are asked for at the first use, since they may lead back here."""

    def __init__(self, cls: type[Any], fields: Callable[[], list[Field]]) -> None:
        self.cls = cls
        self.make: Callable[..., T] = cls
        self.get_fields = fields

    @cached_property
    def fields(self) -> list[Field]:
        return self.get_fields()

    @cached_property
    def by_number(self) -> list[Field]:
        return sorted(self.fields, key=lambda field: field.number)

    @cached_property
    def bits(self) -> int:
        bits = sum(field.codec.least_bits() for field in self.fields)
        return min(bits, MAX_LEAST_BITS)

    def check(self, value: object) -> None:
        if not isinstance(value, self.cls):
            raise expected(self.cls.__name__, value)

    def least_bits(self) -> int:
        return self.bits

    def write(self, writer: Writer, value: T) -> None:
        self.check(value)
        writer.depth = deeper(writer.depth)
        for field in self.by_number:
            try:
                field.codec.write(writer, getattr(value, field.attribute))
            except CodecError as error:
                error.within(f".{field.name}")
                raise
        writer.depth -= 1
        writer.align()

    def read(self, reader: Reader) -> T:
        reader.depth = deeper(reader.depth)
        spend_on_object(len(self.fields))
        values = {}
        for field in self.by_number:
            try:
                values[field.attribute] = field.codec.read(reader)
            except CodecError as error:
                error.within(f".{field.name}")
                raise
        reader.depth -= 1
        reader.align()
        return self.make(**values)

    def dump(self, value: T, depth: int) -> object:
        return self.dump_fields(value, depth)

    def dump_fields(self, value: T, depth: int) -> dict[str, object]:
        self.check(value)
        depth = deeper(depth)
        nodes = {}
        for field in self.fields:
            item = getattr(value, field.attribute)
            try:
                if item is not None or not field.optional:
                    nodes[field.json] = field.codec.dump(item, depth)
            except CodecError as error:
                error.within(self.json_step(field))
                raise
        return nodes

    def json_step(self, field: Field) -> str:
        return f".{field.json}"

    def load(self, node: object, depth: int) -> T:
        if not isinstance(node, dict):
            raise expected("an object", node)
        return self.make(**self.load_fields(node, deeper(depth)))

    def load_fields(self, node: dict[str, Any], depth: int) -> dict[str, object]:
        spend_on_object(len(self.fields))
        values = {}
        for field in self.by_number:
            try:
                values[field.attribute] = field.load(node, depth)
            except CodecError as error:
                error.within(self.json_step(field))
                raise
        return values


class Tuple(Struct[T]):
    """A struct that is an array in JSON."""

    def json_step(self, field: Field) -> str:
        return f"[{self.fields.index(field)}]"

    def dump(self, value: T, depth: int) -> object:
        nodes = self.dump_fields(value, depth)
        return [nodes.get(field.json) for field in self.fields]

    def load(self, node: object, depth: int) -> T:
        if not isinstance(node, list) or len(node) != len(self.fields):
            raise CodecError("invalid", f"expected an array of {len(self.fields)}")
        names = (field.json for field in self.fields)
        return super().load(dict(zip(names, node, strict=True)), depth)
