import re
from datetime import UTC, datetime, timedelta

from ._codec import Codec
from ._errors import CodecError, expected
from ._numbers import signed
from ._streams import Reader, Writer

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
INT64 = signed(64)
MICROSECOND = timedelta(microseconds=1)
FOUR_CENTURIES = timedelta(days=146_097) // MICROSECOND
SECONDS = re.compile(r"(-?)(\d+)(?:\.(\d{1,9}))?s", re.ASCII)
RFC_3339 = re.compile(
    r"\d{4}-\d\d-\d\dT([01]\d|2[0-3]):\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:[0-5]\d)",
    re.ASCII,
)


class Time(Codec[datetime]):
    def microseconds(self, value: object) -> int:
        if not isinstance(value, datetime):
            raise expected("a datetime", value)
        if value.utcoffset() is None:
            raise CodecError("invalid", "a datetime has no time zone")
        return (value - EPOCH) // MICROSECOND

    def instant(self, microseconds: int) -> datetime:
        try:
            return EPOCH + microseconds * MICROSECOND
        except OverflowError:
            raise CodecError("range", "a time is outside the years 1..9999") from None

    def least_bits(self) -> int:
        return 64

    def write(self, writer: Writer, value: datetime) -> None:
        INT64.write(writer, self.microseconds(value))

    def read(self, reader: Reader) -> datetime:
        return self.instant(INT64.read(reader))

    def dump(self, value: datetime, depth: int) -> object:
        value = self.instant(self.microseconds(value))
        is_coarse = value.microsecond and value.microsecond % 1000 == 0
        text = value.isoformat(timespec="milliseconds" if is_coarse else "auto")
        return text.removesuffix("+00:00") + "Z"

    def load(self, node: object, depth: int) -> datetime:
        if not isinstance(node, str) or not RFC_3339.fullmatch(node):
            raise CodecError("invalid", "expected a time such as 2024-01-02T03:04:05Z")
        # `datetime` has no year 0, which an offset can still move into year 1.
        is_early = node.startswith("0000")
        try:
            value = datetime.fromisoformat("0400" + node[4:] if is_early else node)
        except ValueError as error:
            raise CodecError("invalid", str(error)) from None
        return self.instant(self.microseconds(value) - is_early * FOUR_CENTURIES)


class Duration(Codec[timedelta]):
    def nanoseconds(self, value: object) -> int:
        if not isinstance(value, timedelta):
            raise expected("a timedelta", value)
        return self.check(value // MICROSECOND * 1000)

    def check(self, nanoseconds: int) -> int:
        if not -(1 << 63) <= nanoseconds < 1 << 63:
            raise CodecError("range", "a duration is longer than 292 years")
        return nanoseconds

    def span(self, nanoseconds: int) -> timedelta:
        length = abs(nanoseconds) // 1000 * MICROSECOND
        return -length if nanoseconds < 0 else length

    def least_bits(self) -> int:
        return 64

    def write(self, writer: Writer, value: timedelta) -> None:
        INT64.write(writer, self.nanoseconds(value))

    def read(self, reader: Reader) -> timedelta:
        return self.span(self.check(INT64.read(reader)))

    def dump(self, value: timedelta, depth: int) -> object:
        nanoseconds = self.nanoseconds(value)
        whole, fraction = divmod(abs(nanoseconds), 10**9)
        digits = f"{whole}.{fraction:09}".rstrip("0").removesuffix(".")
        return f"-{digits}s" if nanoseconds < 0 else f"{digits}s"

    def load(self, node: object, depth: int) -> timedelta:
        parts = SECONDS.fullmatch(node) if isinstance(node, str) else None
        if not parts:
            raise CodecError("invalid", "expected a duration such as 1.5s")
        sign, whole, fraction = parts.groups("")
        # Twelve digits are out of range already, and `int` refuses thousands of them.
        digits = whole.lstrip("0")[:12] + fraction.ljust(9, "0")
        return self.span(self.check(int(sign + digits)))


DURATION: Codec[timedelta] = Duration()
TIME: Codec[datetime] = Time()
