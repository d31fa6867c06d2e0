from ._errors import CodecError
from ._streams import Reader
from ._text import STRING


def encode_handshake(schema_hash: bytes, version: str) -> bytes:
    return schema_hash + STRING.to_bytes(version)


def check_handshake(schema_hash: bytes, data: bytes) -> str:
    reader = Reader(data)
    other_hash = reader.raw(len(schema_hash))
    version = STRING.read(reader)
    if other_hash != schema_hash:
        reason = f"the other side, version {version!r}, has a different schema"
        raise CodecError("mismatch", reason)
    return version
