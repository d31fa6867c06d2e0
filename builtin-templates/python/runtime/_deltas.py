from abc import ABC, abstractmethod
from typing import Generic, TypeVar, cast

from ._bounds import Bounded
from ._codec import Codec, guarded
from ._numbers import Integer
from ._streams import Reader, Stream, Writer

T = TypeVar("T")


class Delta(Codec[int]):
    """A field that the outermost struct of a stream writes as a difference."""

    def __init__(self, inner: Codec[int]) -> None:
        self.inner = inner
        self.bounds = inner if isinstance(inner, Bounded) else None
        self.integer = cast(Integer, self.bounds.inner if self.bounds else inner)

    def remember(self, stream: Stream, value: int) -> int:
        if stream.previous is not None and stream.depth == 1:
            checked = (self.bounds or self.integer).check(value)
            stream.current[self] = checked
        return value

    def least_bits(self) -> int:
        return self.inner.least_bits()

    def write(self, writer: Writer, value: int) -> None:
        if writer.previous is None or writer.depth != 1:
            return self.inner.write(writer, value)
        difference = self.remember(writer, value) - writer.previous.get(self, 0)
        self.integer.write(writer, self.integer.wrap(difference))

    def read(self, reader: Reader) -> int:
        if reader.previous is None or reader.depth != 1:
            return self.inner.read(reader)
        total = reader.previous.get(self, 0) + self.integer.read(reader)
        return self.remember(reader, self.integer.wrap(total))

    def dump(self, value: int, depth: int) -> object:
        return self.inner.dump(value, depth)

    def load(self, node: object, depth: int) -> int:
        return self.inner.load(node, depth)


class End(ABC, Generic[T]):
    """One end of a stream. A message that fails leaves it as it was."""

    def __init__(self) -> None:
        self._previous: dict[object, int] = {}

    @abstractmethod
    def codec(self) -> Codec[T]: ...

    def reset(self) -> None:
        """Makes the next message the first of a stream."""
        self._previous = {}


class Encoder(End[T]):
    def encode(self, value: T) -> bytes:
        writer = Writer()
        writer.previous, writer.current = self._previous, {}
        guarded(lambda: self.codec().write(writer, value))
        self._previous = writer.current
        return bytes(writer.data)


class Decoder(End[T]):
    def decode(self, data: bytes) -> T:
        reader = Reader(data)
        reader.previous, reader.current = self._previous, {}
        value = guarded(lambda: self.codec().read(reader))
        self._previous = reader.current
        return value
