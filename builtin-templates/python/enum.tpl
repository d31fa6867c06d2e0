{{#define "python/enum"}}
{{#if deprecated}}
{{render "deprecated" deprecated}}
{{/if}}
{{#fit 88 comment=(next comment)}}class {{ident}}({{render "enum:bases"}}):{{/fit}}
    {{#paragraphs}}
    {{render "docstring"}}

    {{next members}}

    {{#if (and open (not flags))}}
    {{render "enum:missing"}}
    {{/if}}
    {{/paragraphs}}
{{render "codec:function"}}
{{/define}}

{{#define "python/enum:bases" doc="The base classes of an enum"}}
{{#let base=(if flags "IntFlag" (if memberType.isInteger "IntEnum" (if memberType.isFloat "Enum" "StrEnum")))}}
{{need (concat "from enum import " base)}}
{{#if memberType.isFloat}}float, {{/if}}{{base}}
{{/let}}
{{/define}}

{{#define "python/enum.members"}}{{render "list:compact"}}{{/define}}

{{#define "python/enum.member"}}
{{render "statement:_assignment" start=(ident) value=(next value) width=84}}
{{#if (or doc deprecated)}}
{{render "docstring"}}
{{/if}}
{{/define}}

{{#define "python/enum:missing"}}
{{need "from typing import Self"}}
@classmethod
def _missing_(cls, value: object) -> Self | None:
    """Keeps a value that this version of the schema does not name."""
    if not isinstance(value, int):
        return None
    member = int.__new__(cls, value)
    member._name_, member._value_ = f"UNKNOWN_{value}", value
    return member

def __reduce_ex__(self, proto: object) -> tuple[type[Self], tuple[int]]:
    """Copies and pickles by value, since such a member has no name to go by."""
    return type(self), (self.value,)
{{/define}}
