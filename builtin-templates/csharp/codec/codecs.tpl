{{! The runtime is `Wire::`, which no name of the schema can hide. }}

{{#define "csharp/codecs"}}
{{#let types=(flatten enums structs unions)}}
{{#if (hasCodec "binary json" types)}}
{{#paragraphs}}
{{#each structs gap=1}}
{{#if (and (where "delta" fields) (hasCodec "binary"))}}
{{render "struct:_streamEnd" end="Encoder" about="Writes delta fields as differences from the message before."}}

{{render "struct:_streamEnd" end="Decoder" about="Reads the messages of one encoder, in their order."}}
{{/if}}
{{/each}}

public static partial class Codecs
{
    {{#paragraphs}}
    {{render "codec:_handshake" (lookup (first types) "package") first=(first types)}}

    {{#each types gap=1}}
    {{#if (hasCodec "binary json")}}
    {{render "codec:_function"}}
    {{/if}}
    {{/each}}
    {{/paragraphs}}
}
{{/paragraphs}}
{{/if}}
{{/let}}
{{/define}}

{{! It stands once for each package. Of those that share a namespace, each has its name in it. }}
{{#define "csharp/codec:_handshake"}}
{{#if (and (hasCodec "binary") (or (eq (lookup @root "block") "package") (eq @first.file file)))}}
{{#let suffix=(if (gt (len (where "annotations.next.csharp_package" (or annotations.next.csharp_package "") @project.packages)) 1) (pascalCase (replace "." "_" name)) "")}}
/// <summary>Changes whenever the bytes of this package's types would.</summary>
public static byte[] SchemaHash{{suffix}} => new byte[]
{
    {{wordwrap 96 (concat "0x" (join ", 0x" (schemaHash)) ",")}}
};

/// <summary>The first message to a peer: the schema's hash, and a version of your choosing.</summary>
public static byte[] EncodeHandshake{{suffix}}(string version) => Wire::Handshake.Encode(SchemaHash{{suffix}}, version);

/// <summary>Gives the peer's version, or throws if its schema is another.</summary>
public static string CheckHandshake{{suffix}}(byte[] bytes) => Wire::Handshake.Check(SchemaHash{{suffix}}, bytes);
{{/let}}
{{/if}}
{{/define}}

{{#define "csharp/codec:_function"}}
{{#let params=(if (eq block "enum") (list) typeParams)}}
public static Wire::Codec<{{next type}}> {{render "codec:_name"}}{{#if params}}<{{next params}}>{{/if}}({{#each params separator=", "}}Wire::Codec<{{ident}}> {{render "codec:_name"}}{{/each}}) => {{render (concat block ":_codec")}}{{#each params}}, {{render "codec:_name"}}{{/each}});
{{#if (and (not params) (hasCodec "json"))}}

public sealed class {{render "codec:_converter"}} : Wire::Converter<{{next type}}>
{
    public {{render "codec:_converter"}}() : base({{render "codec:_name"}}()) { }
}
{{/if}}
{{/let}}
{{/define}}

{{#define "csharp/codec:_name"}}{{if (eq block "struct.typeParam") "of" "Of"}}{{trimPrefix "@" (ident)}}{{/define}}

{{! No name that a change of case gives has such an underscore. }}
{{#define "csharp/codec:_converter"}}Json_{{trimPrefix "@" (ident)}}{{/define}}

{{#define "csharp/codec:_class"}}global::{{ident package}}.Codecs{{/define}}

{{#define "csharp/enum:_codec"}}
{{#with (wire) as |layout|}}
{{#if decl.memberType.isInteger}}
Wire::Form.Enum(() => new Wire::EnumCodec<{{next type}}>(
    {{bits}}, {{if signed "true" "false"}}, Wire::EnumKind.{{if decl.flags "Flags" (if decl.open "Open" "Closed")}}, value => unchecked((long){{#if decl.flags}}({{byType "unsigned" decl.memberType}}){{/if}}value), code => unchecked(({{next type}})code))
{{else}}
Wire::Form.Enum(() => new Wire::EnumCodec<{{next type}}>({{bits}}, (a, b) => Wire::Keys.Compare(a, b))
{{/if}}
{{/with}}
{
    {{#each (if flags (list) members)}}
    { {{render "decl:reference" decl inCodecs=true}}.{{ident}}, {{next (jsonName)}} },
    {{/each}}
}
{{/define}}

{{#define "csharp/struct:_codec"}}
Wire::Form.{{if open "OpenStruct" (if (eq shape "tuple") "Tuple" "Struct")}}(() => new {{next type}}(), fields =>
{
    {{#each fields}}
    {{#if isUnknown}}
    fields.KeepUnknown({{render "struct.field:_accessors"}});
    {{else}}
    fields.Add({{number}}, {{next name}}, {{#if delta}}Wire::Form.Delta({{render "codec:_of" (wire)}}){{else}}{{render "codec:_of" (wire)}}{{/if}}, {{render "struct.field:_accessors"}}{{render "codec:_jsonName"}}{{#if (and default (not optional))}}, initial: () => ({{next type}})({{next default inCodecs=true}}){{/if}});
    {{/if}}
    {{/each}}
}
{{/define}}

{{#define "csharp/struct.field:_accessors"}}it => it.{{ident}}, (it, value) => it.{{ident}} = value{{/define}}

{{#define "csharp/union:_codec"}}
Wire::Form.{{if isResult "Result" "Union"}}<{{next type}}>(variants =>
{
    {{#each variants}}
    {{#if type}}
    variants.Add({{number}}, {{next name}}, {{render "codec:_of" (wire)}}, value => new {{next decl.type}}.{{ident}}(value), it => it.Value{{render "codec:_jsonName"}});
    {{else}}
    variants.Add({{number}}, {{next name}}, () => new {{next decl.type}}.{{ident}}(){{render "codec:_jsonName"}});
    {{/if}}
    {{/each}}
    {{#if open}}
    variants.KeepUnknown((number, data) => new {{next type}}.{{render "union:_unknownName"}}(number, data), it => it.Number, it => it.Data);
    {{/if}}
}
{{/define}}

{{#define "csharp/codec:_jsonName"}}{{#if (ne (jsonName) name)}}, json: {{next (jsonName)}}{{/if}}{{/define}}

{{! The codec of a `wire`. }}
{{#define "csharp/codec:_of"}}
{{#if decl}}
{{#if (qualifier decl)}}{{render "codec:_class" decl}}.{{/if}}{{render "codec:_name" decl}}({{#each args separator=", "}}{{render "codec:_of"}}{{/each}})
{{else if param}}
{{render "codec:_name" param}}
{{else if (and (eq form "bounded") (eq element.form "float"))}}
Wire::Form.{{byForm "codecOf" inner="codec:_of" M=(mapText "codec.float" (string min)) X=(mapText "codec.float" (string max))}}
{{else}}
Wire::Form.{{byForm "codecOf" inner="codec:_of" O=(if (eq form "optional") (byForm "codec.optional" element.unbounded) "")}}
{{/if}}
{{/define}}
