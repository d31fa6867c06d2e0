import base64
import math
from typing import Any

from ._codec import Codec, json_text
from ._errors import CodecError, expected, spend
from ._streams import Reader, Writer


class String(Codec[str]):
    def encode(self, value: object) -> bytes:
        if not isinstance(value, str):
            raise expected("a string", value)
        try:
            return value.encode()
        except UnicodeError:
            raise CodecError("invalid", "a string has a lone surrogate") from None

    def least_bits(self) -> int:
        return 8

    def write(self, writer: Writer, value: str) -> None:
        writer.sized(self.encode(value))

    def read(self, reader: Reader) -> str:
        try:
            return BYTES.read(reader).decode()
        except UnicodeError:
            raise CodecError("invalid", "a string is not UTF-8") from None

    def dump(self, value: str, depth: int) -> object:
        return self.load(value, depth)

    def load(self, node: object, depth: int) -> str:
        return self.encode(node).decode()


class Bytes(Codec[bytes]):
    def check(self, value: object) -> bytes:
        if not isinstance(value, (bytes, bytearray, memoryview)):
            raise expected("bytes", value)
        return bytes(value)

    def least_bits(self) -> int:
        return 8

    def write(self, writer: Writer, value: bytes) -> None:
        writer.sized(self.check(value))

    def read(self, reader: Reader) -> bytes:
        length = reader.length()
        reader.require(length * 8)
        spend(length)
        return reader.raw(length)

    def dump(self, value: bytes, depth: int) -> object:
        return base64.b64encode(self.check(value)).decode()

    def load(self, node: object, depth: int) -> bytes:
        if not isinstance(node, str):
            raise expected("a string", node)
        try:
            data = base64.b64decode(node, validate=True)
            # The decoder lets needless padding pass.
            if len(node) == (len(data) + 2) // 3 * 4:
                return data
        except ValueError:
            pass
        raise CodecError("invalid", "expected padded base64")


class Anything(Codec[Any]):
    def least_bits(self) -> int:
        return 1

    def write(self, writer: Writer, value: Any) -> None:
        raise CodecError("invalid", "`any` has no binary form")

    def read(self, reader: Reader) -> Any:
        raise CodecError("invalid", "`any` has no binary form")

    def dump(self, value: Any, depth: int) -> object:
        try:
            json_text(value).encode()
        except (TypeError, ValueError) as error:
            raise CodecError("invalid", f"not a JSON value: {error}") from None
        return value

    def load(self, node: object, depth: int) -> Any:
        parts = [node]
        for part in parts:
            if isinstance(part, (list, dict)):
                parts += part.values() if isinstance(part, dict) else part
            elif isinstance(part, float) and math.isinf(part):
                raise CodecError("range", "a number is too large for float64")
        return node


ANY: Codec[Any] = Anything()
BYTES: Codec[bytes] = Bytes()
STRING: Codec[str] = String()
