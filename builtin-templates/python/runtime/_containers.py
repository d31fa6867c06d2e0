from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, TypeVar

from ._codec import Codec, cached, json_text
from ._errors import (
    MAX_ELEMENTS,
    MAX_LEAST_BITS,
    CodecError,
    expected,
    limited,
    spend_on_object,
    within,
)
from ._streams import Reader, Writer

K = TypeVar("K")
T = TypeVar("T")


class Optional(Codec[T | None]):
    packed = True

    def __init__(self, element: Codec[T]) -> None:
        self.element = element

    def least_bits(self) -> int:
        return 1

    def write(self, writer: Writer, value: T | None) -> None:
        writer.bits(value is not None, 1)
        if value is not None:
            if not self.element.packed:
                writer.align()
            self.element.write(writer, value)

    def read(self, reader: Reader) -> T | None:
        if not reader.bits(1):
            return None
        if not self.element.packed:
            reader.align()
        return self.element.read(reader)

    def dump(self, value: T | None, depth: int) -> object:
        return None if value is None else self.element.dump(value, depth)

    def load(self, node: object, depth: int) -> T | None:
        if node is None and not isinstance(self.element, Nullable):
            return None
        return self.element.load(node, depth)


class Nullable(Codec[T]):
    """The class around the inner one of two optionals. It leaves no trace."""

    packed = True

    def __init__(self, cls: type[Any], attribute: str, element: Codec[Any]) -> None:
        self.cls = cls
        self.make: Callable[[object], T] = cls
        self.attribute = attribute
        self.inner = Optional(element)

    def unwrap(self, value: T) -> object:
        if not isinstance(value, self.cls):
            raise expected(self.cls.__name__, value)
        return getattr(value, self.attribute)

    def least_bits(self) -> int:
        return 1

    def write(self, writer: Writer, value: T) -> None:
        self.inner.write(writer, self.unwrap(value))

    def read(self, reader: Reader) -> T:
        return self.make(self.inner.read(reader))

    def dump(self, value: T, depth: int) -> object:
        return self.inner.dump(self.unwrap(value), depth)

    def load(self, node: object, depth: int) -> T:
        return self.make(self.inner.load(node, depth))


class List(Codec[list[T]]):
    """An array, or without a length a vector."""

    def __init__(self, element: Codec[T], length: int | None) -> None:
        self.element = element
        self.length = length

    def check(self, value: object) -> Collection[Any]:
        if not isinstance(value, (list, tuple)):
            raise expected("a list", value)
        if self.length not in (None, len(value)):
            reason = f"expected {self.length} elements, found {len(value)}"
            raise CodecError("invalid", reason)
        return value

    def least_bits(self) -> int:
        if self.length is None:
            return 8
        return min(self.length * self.element.least_bits(), MAX_LEAST_BITS)

    def write(self, writer: Writer, value: list[T]) -> None:
        count = len(self.check(value))
        if self.length is None:
            writer.count(count)
        if count and self.element.least_bits() == 0:
            writer.count_hollow(count)
            if value.count(value[0]) == count:
                before = writer.hollow
                _each(value[:1], lambda item: self.element.write(writer, item))
                writer.count_hollow((writer.hollow - before) * (count - 1))
                return
        _each(value, lambda item: self.element.write(writer, item))

    def read(self, reader: Reader) -> list[T]:
        count = reader.count() if self.length is None else self.length
        if self.length is None and count:
            reader.require(count * self.element.least_bits())
        spend_on_object(count)
        if count == 0 or self.element.least_bits():
            return _each(range(count), lambda _: self.element.read(reader))
        # Elements of no bits are all alike.
        # One object serves, or 4 bytes could fill the memory.
        before = reader.hollow
        first = _each(range(1), lambda _: self.element.read(reader))
        reader.count_hollow(count + (reader.hollow - before) * (count - 1))
        return first * count

    def dump(self, value: list[T], depth: int) -> object:
        return _each(self.check(value), lambda item: self.element.dump(item, depth))

    def load(self, node: object, depth: int) -> list[T]:
        items = self.check(node)
        spend_on_object(len(items))
        return _each(items, lambda item: self.element.load(item, depth))


class Set(Codec[set[K]]):
    def __init__(self, key: Codec[K]) -> None:
        self.key = key

    def keys(self, value: object) -> list[K]:
        if not isinstance(value, (set, frozenset)):
            raise expected("a set", value)
        return _ascending(value)

    def least_bits(self) -> int:
        return 8

    def write(self, writer: Writer, value: set[K]) -> None:
        keys = self.keys(value)
        writer.count(len(keys))
        _each(keys, lambda key: self.key.write(writer, key))

    def read(self, reader: Reader) -> set[K]:
        count = reader.count()
        reader.require(count * self.key.least_bits())
        spend_on_object(2 * count)
        keys: set[K] = set()
        _each(range(count), lambda _: keys.add(_new(self.key.read(reader), keys)))
        return keys

    def dump(self, value: set[K], depth: int) -> object:
        return _each(self.keys(value), lambda key: self.key.dump(key, depth))

    def load(self, node: object, depth: int) -> set[K]:
        if not isinstance(node, list):
            raise expected("an array", node)
        spend_on_object(2 * len(node))
        keys: set[K] = set()
        _each(node, lambda item: keys.add(_new(self.key.load(item, depth), keys)))
        return keys


class Map(Codec[dict[K, T]]):
    def __init__(self, key: Codec[K], element: Codec[T]) -> None:
        self.key = key
        self.element = element

    def keys(self, value: object) -> list[K]:
        if not isinstance(value, Mapping):
            raise expected("a dict", value)
        return _ascending(value)

    def least_bits(self) -> int:
        return 8

    def write(self, writer: Writer, value: dict[K, T]) -> None:
        def write_entry(key: K) -> None:
            self.key.write(writer, key)
            self.element.write(writer, value[key])

        keys = self.keys(value)
        writer.count(len(keys))
        _each(keys, write_entry)

    def read(self, reader: Reader) -> dict[K, T]:
        def read_entry(_: int) -> None:
            key = _new(self.key.read(reader), entries)
            entries[key] = self.element.read(reader)

        count = reader.count()
        least_bits = self.key.least_bits() + self.element.least_bits()
        reader.require(count * min(least_bits, MAX_LEAST_BITS))
        spend_on_object(3 * count)
        entries: dict[K, T] = {}
        _each(range(count), read_entry)
        return entries

    def dump(self, value: dict[K, T], depth: int) -> object:
        def dump_entry(key: K) -> tuple[str, object]:
            node = within(f"[{len(nodes)}]", lambda: self.key.dump(key, depth))
            name = node if isinstance(node, str) else json_text(node)
            return name, within(
                f"[{name}]", lambda: self.element.dump(value[key], depth)
            )

        keys = self.keys(value)
        limited(len(keys), MAX_ELEMENTS, "elements")
        nodes: dict[str, object] = {}
        nodes.update(map(dump_entry, keys))
        return nodes

    def load(self, node: object, depth: int) -> dict[K, T]:
        if not isinstance(node, dict):
            raise expected("an object", node)
        spend_on_object(3 * limited(len(node), MAX_ELEMENTS, "elements"))
        keys: dict[str, K] = {}
        entries: dict[K, T] = {}
        # In order, so that every language finds the same fault first.
        for name in sorted(node):
            try:
                key = keys[name] = _new(self.key.load_key(name), entries)
                entries[key] = self.element.load(node[name], depth)
            except CodecError as error:
                error.within(f"[{name}]")
                raise
        return {keys[name]: entries[keys[name]] for name in node}


def _each(items: Collection[K], work: Callable[[K], T]) -> list[T]:
    """Maps the items, and adds the position of one that fails to the error's path."""
    limited(len(items), MAX_ELEMENTS, "elements")
    results: list[T] = []
    try:
        for item in items:
            results.append(work(item))
    except CodecError as error:
        error.within(f"[{len(results)}]")
        raise
    return results


def _ascending(keys: Iterable[Any]) -> list[Any]:
    """Strings sort by code point, which is also the order of their UTF-8."""
    try:
        return sorted(keys)
    except TypeError:
        raise CodecError("invalid", "the keys are not of one type") from None


def _new(key: K, known: Collection[K]) -> K:
    if key in known:
        raise CodecError("duplicate", "a key is repeated")
    return key


@cached
def optional(element: Codec[T]) -> Codec[T | None]:
    return Optional(element)


@cached
def array(element: Codec[T], length: int) -> Codec[list[T]]:
    return List(element, length)


@cached
def vector(element: Codec[T]) -> Codec[list[T]]:
    return List(element, None)


@cached
def set_of(key: Codec[K]) -> Codec[set[K]]:
    return Set(key)


@cached
def map_of(key: Codec[K], element: Codec[T]) -> Codec[dict[K, T]]:
    return Map(key, element)
