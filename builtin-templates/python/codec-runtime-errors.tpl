{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}nextwire/_errors.py{{/define}}
{{head}}

from typing import Literal, TypeAlias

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


def limited(count: int, limit: int, unit: str) -> int:
    if count > limit:
        raise CodecError("limit", f"more than {limit} {unit}")
    return count


def deeper(depth: int) -> int:
    return limited(depth + 1, MAX_DEPTH, "nested structs and unions")
