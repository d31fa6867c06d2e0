from collections.abc import Callable, Mapping
from typing import Any, TypeVar, cast

from ._codec import Codec, cached
from ._containers import List, Map, Set
from ._streams import Reader, Writer

K = TypeVar("K")
T = TypeVar("T")


class Frozen(Codec[T]):
    """A collection that cannot change, by the codec of the kind that can."""

    def __init__(self, inner: Codec[Any], freeze: Callable[[Any], T]) -> None:
        self.inner = inner
        self.freeze = freeze

    def least_bits(self) -> int:
        return self.inner.least_bits()

    def write(self, writer: Writer, value: T) -> None:
        self.inner.write(writer, value)

    def read(self, reader: Reader) -> T:
        return self.freeze(self.inner.read(reader))

    def dump(self, value: T, depth: int) -> object:
        return self.inner.dump(value, depth)

    def load(self, node: object, depth: int) -> T:
        return self.freeze(self.inner.load(node, depth))


@cached
def tuple_of(element: Codec[T], length: int | None = None) -> Codec[tuple[T, ...]]:
    return Frozen(List(element, length), tuple)


@cached
def frozenset_of(key: Codec[K]) -> Codec[frozenset[K]]:
    return Frozen(Set(key), frozenset)


@cached
def mapping_of(key: Codec[K], element: Codec[T]) -> Codec[Mapping[K, T]]:
    return cast(Codec[Mapping[K, T]], Map(key, element))
