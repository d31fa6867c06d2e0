"""What the codecs of the modules beside this package share."""

from ._bounds import bounded, bounded_duration, sized
from ._codec import Codec, cached
from ._containers import Nullable, array, map_of, optional, set_of, vector
from ._deltas import Decoder, Delta, Encoder
from ._enums import Enum, Flags
from ._errors import CodecError, budget
from ._frozen import frozenset_of, mapping_of, tuple_of
from ._handshake import check_handshake, encode_handshake
from ._numbers import BOOL, FLOAT32, FLOAT64, signed, unsigned, varint, zigzag
from ._open import OpenStruct
from ._records import Field, Struct, Tuple
from ._text import ANY, BYTES, STRING
from ._times import DURATION, TIME
from ._unions import VOID, Result, Union, Variant

__all__ = [
    "ANY",
    "BOOL",
    "BYTES",
    "DURATION",
    "FLOAT32",
    "FLOAT64",
    "STRING",
    "TIME",
    "VOID",
    "Codec",
    "CodecError",
    "Decoder",
    "Delta",
    "Encoder",
    "Enum",
    "Field",
    "Flags",
    "Nullable",
    "OpenStruct",
    "Result",
    "Struct",
    "Tuple",
    "Union",
    "Variant",
    "array",
    "bounded",
    "bounded_duration",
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
    "sized",
    "tuple_of",
    "unsigned",
    "varint",
    "vector",
    "zigzag",
]
