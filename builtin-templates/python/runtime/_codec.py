import json
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cache
from typing import Any, Generic, NoReturn, TypeVar, cast

from ._errors import BUDGET, CodecError, spend
from ._streams import Reader, Writer

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])


def cached(function: F) -> F:
    """`functools.cache`, but it keeps the function's signature."""
    return cast(F, cache(function))


class Codec(ABC, Generic[T]):
    """Reads and writes the values of one type. Every fault is a `CodecError`."""

    packed = False
    """Whether a value follows an optional's bit without aligning."""

    def to_bytes(self, value: T) -> bytes:
        writer = Writer()
        guarded(lambda: self.write(writer, value))
        return bytes(writer.data) or b"\0"

    def from_bytes(self, data: bytes) -> T:
        return guarded(lambda: self.read(Reader(data)))

    def to_json(self, value: T) -> str:
        return guarded(lambda: json_text(self.dump(value, 0)))

    def from_json(self, text: str) -> T:
        return guarded(lambda: self.load(_parse(text), 0))

    @abstractmethod
    def least_bits(self) -> int:
        """A lower bound on a value's size, which is 0 only if no value has any."""

    @abstractmethod
    def write(self, writer: Writer, value: T) -> None: ...

    @abstractmethod
    def read(self, reader: Reader) -> T: ...

    @abstractmethod
    def dump(self, value: T, depth: int) -> object:
        """The value as `json` takes it, inside `depth` structs and unions."""

    @abstractmethod
    def load(self, node: object, depth: int) -> T: ...

    def load_key(self, key: str) -> T:
        return self.load(key, 0)


def json_text(node: object) -> str:
    return json.dumps(node, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def guarded(work: Callable[[], T]) -> T:
    try:
        return work()
    except RecursionError:
        raise CodecError("limit", "the value is nested too deeply") from None
    except MemoryError:
        raise CodecError("limit", "there is not enough memory") from None


def _parse(text: str) -> object:
    if BUDGET.get() is not None:
        source = text if isinstance(text, str) else text.decode("latin-1")
        spend(len(source) + 64 * sum(map(source.count, ",[{")))
    try:
        return json.loads(text, parse_constant=_refuse, parse_int=_parse_int)
    except ValueError as error:
        raise CodecError("invalid", f"not JSON: {error}") from None


def _refuse(constant: str) -> NoReturn:
    raise ValueError(f"{constant} is no number")


def _parse_int(text: str) -> int | float:
    return -0.0 if text == "-0" else int(text)
