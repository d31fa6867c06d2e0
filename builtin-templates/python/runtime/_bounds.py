from collections.abc import Collection
from datetime import timedelta
from typing import TypeVar

from ._codec import Codec, cached
from ._containers import Map
from ._errors import CodecError
from ._numbers import Float, Integer
from ._streams import Reader, Writer
from ._text import Bytes, String
from ._times import Duration

T = TypeVar("T")


def _check(what: str, value: float, least: float | None, most: float | None) -> None:
    if least is not None and not value >= least:
        raise CodecError("range", f"{what} is {value}, and must be at least {least}")
    if most is not None and not value <= most:
        raise CodecError("range", f"{what} is {value}, and must be at most {most}")


class Bounded(Codec[T]):
    """An integer or a float between bounds."""

    def __init__(
        self, inner: Codec[T], least: float | None, most: float | None
    ) -> None:
        self.inner = inner
        self.least = least
        self.most = most
        self.packed = inner.packed

    def check(self, value: T) -> T:
        if isinstance(self.inner, Float):
            _check("a number", self.inner.rounded(value), self.least, self.most)
        elif isinstance(self.inner, Integer):
            _check("a number", self.inner.check(value), self.least, self.most)
        return value

    def least_bits(self) -> int:
        return self.inner.least_bits()

    def write(self, writer: Writer, value: T) -> None:
        self.inner.write(writer, self.check(value))

    def read(self, reader: Reader) -> T:
        return self.check(self.inner.read(reader))

    def dump(self, value: T, depth: int) -> object:
        return self.inner.dump(self.check(value), depth)

    def load(self, node: object, depth: int) -> T:
        return self.check(self.inner.load(node, depth))

    def load_key(self, key: str) -> T:
        return self.check(self.inner.load_key(key))


class Sized(Bounded[T]):
    """A string, bytes or a collection whose length is between bounds."""

    def check_length(self, length: int) -> None:
        _check("the length", length, self.least, self.most)

    def check(self, value: T) -> T:
        if isinstance(self.inner, String):
            self.check_length(len(self.inner.encode(value)))
        elif isinstance(self.inner, Bytes):
            self.check_length(len(self.inner.check(value)))
        elif isinstance(value, Collection):
            self.check_length(len(value))
        return value

    def read(self, reader: Reader) -> T:
        start = reader.at
        self.check_length(reader.leb(32))
        reader.at = start
        return self.inner.read(reader)

    def load(self, node: object, depth: int) -> T:
        if isinstance(self.inner, (String, Bytes)):
            return super().load(node, depth)
        is_map = isinstance(self.inner, Map)
        if isinstance(node, (dict, list)) and isinstance(node, dict) == is_map:
            self.check_length(len(node))
        return self.inner.load(node, depth)


class BoundedDuration(Duration):
    def __init__(self, least: int, most: int) -> None:
        self.least = least
        self.most = most

    def check(self, nanoseconds: int) -> int:
        _check("in nanoseconds, a duration", nanoseconds, self.least, self.most)
        return nanoseconds


@cached
def bounded(inner: Codec[T], least: float | None, most: float | None) -> Codec[T]:
    return Bounded(inner, least, most)


@cached
def sized(inner: Codec[T], least: int, most: int) -> Codec[T]:
    return Sized(inner, least, most)


@cached
def bounded_duration(least: int, most: int) -> Codec[timedelta]:
    return BoundedDuration(least, most)
