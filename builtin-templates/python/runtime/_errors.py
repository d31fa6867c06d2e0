from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, TypeAlias, TypeVar

T = TypeVar("T")

Kind: TypeAlias = Literal[
    "truncated",
    "invalid",
    "range",
    "unknown",
    "duplicate",
    "missing",
    "limit",
    "mismatch",
]

MAX_BYTES = 1 << 26
MAX_DEPTH = 64
MAX_ELEMENTS = 1 << 24
MAX_LEAST_BITS = 1 << 24

# About how many bytes an object takes, and each value that it holds.
OBJECT_SIZE = 128
SLOT_SIZE = 32

BUDGET: ContextVar[int | None] = ContextVar("budget", default=None)


class CodecError(ValueError):
    """Input that cannot be read, or a value that cannot be written."""

    def __init__(self, kind: Kind, reason: str) -> None:
        super().__init__(kind, reason)
        self.kind = kind
        self.reason = reason
        self._steps = ""

    @property
    def path(self) -> str:
        """Where it is, as in `orders[2].payment`; empty for the value as a whole."""
        return self._steps.removeprefix(".")

    def within(self, step: str) -> None:
        """Puts `.name` or `[index]` before the path."""
        self._steps = step + self._steps

    def __str__(self) -> str:
        return f"{self.path}: {self.reason}" if self._steps else self.reason


def expected(wanted: str, found: object) -> CodecError:
    return CodecError("invalid", f"expected {wanted}, found {type(found).__name__}")


def within(step: str, work: Callable[[], T]) -> T:
    try:
        return work()
    except CodecError as error:
        error.within(step)
        raise


def limited(count: int, limit: int, unit: str) -> int:
    if count > limit:
        raise CodecError("limit", f"more than {limit} {unit}")
    return count


def deeper(depth: int) -> int:
    return limited(depth + 1, MAX_DEPTH, "nested structs and unions")


@contextmanager
def budget(size: int) -> Iterator[None]:
    """In this block, decoding fails with `limit` after building about `size` bytes."""
    outer = BUDGET.get()
    granted = size if outer is None else min(size, outer)
    BUDGET.set(granted)
    try:
        yield
    finally:
        BUDGET.set(None if outer is None else outer - granted + (BUDGET.get() or 0))


def spend(size: int) -> None:
    left = BUDGET.get()
    if left is None:
        return
    if size > left:
        raise CodecError("limit", "the value takes more memory than its budget")
    BUDGET.set(left - size)


def spend_on_object(slots: int) -> None:
    spend(OBJECT_SIZE + slots * SLOT_SIZE)
