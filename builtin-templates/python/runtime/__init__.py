"""What the codecs of the modules beside this package share."""

from ._codec import Codec, cached
from ._containers import array, map_of, optional, set_of, vector
from ._enums import Enum, Flags
from ._errors import CodecError, budget
from ._frozen import frozenset_of, mapping_of, tuple_of
from ._handshake import check_handshake, encode_handshake
from ._numbers import BOOL, FLOAT32, FLOAT64, signed, unsigned, varint, zigzag
from ._records import Field, Struct, Tuple
from ._text import ANY, BYTES, STRING
from ._times import DURATION, TIME
from ._unions import Union, Variant

__all__ = [
    "ANY",
    "BOOL",
    "BYTES",
    "DURATION",
    "FLOAT32",
    "FLOAT64",
    "STRING",
    "TIME",
    "Codec",
    "CodecError",
    "Enum",
    "Field",
    "Flags",
    "Struct",
    "Tuple",
    "Union",
    "Variant",
    "array",
    "budget",
    "cached",
    "check_handshake",
    "encode_handshake",
    "frozenset_of",
    "map_of",
    "mapping_of",
    "optional",
    "set_of",
    "signed",
    "tuple_of",
    "unsigned",
    "varint",
    "vector",
    "zigzag",
]
