{{! For a variant of the union, or a struct. A generic has none, since its codec depends on its arguments. }}
{{#define "python/codec:methods"}}
{{#if (and (hasCodec "binary json") (not type.args))}}
{{#paragraphs}}
{{#if (hasCodec "binary")}}
{{render "codec:pair" format="bytes" parameter="data" annotation=(render "class:code" "bytes")}}
{{/if}}

{{#if (hasCodec "json")}}
{{render "codec:pair" format="json" parameter="text" annotation=(render "class:code" "str")}}
{{/if}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{#define "python/codec:pair"}}
def to_{{@format}}(self) -> {{@annotation}}:
    return {{derived "codec"}}().to_{{@format}}(self)
{{#if (eq block "struct")}}

@staticmethod
def from_{{@format}}({{@parameter}}: {{@annotation}}) -> {{ident}}:
    return {{derived "codec"}}().from_{{@format}}({{@parameter}})
{{/if}}
{{/define}}

{{! Where each file has an output, the package's first has the handshake. }}
{{#define "python/codec:handshake"}}
{{#if (and (eq this package package.file) (hasCodec "binary" package))}}
{{need "from typing import Final"}}
SCHEMA_HASH: Final[bytes] = bytes.fromhex(
    "{{join "" (schemaHash package)}}"
)


def encode_handshake(version: str) -> bytes:
    """The schema's hash and a version of yours, for the other side to check."""
    return {{render "codec:runtime"}}.encode_handshake(SCHEMA_HASH, version)


def check_handshake(data: bytes) -> str:
    """The other side's version. Raises `CodecError` if its schema differs."""
    return nextwire.check_handshake(SCHEMA_HASH, data)
{{/if}}
{{/define}}
