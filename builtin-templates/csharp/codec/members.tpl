{{! What the codecs add to the types themselves. }}

{{#define "csharp/codec:_attribute"}}
{{#if (hasCodec "json")}}
[global::System.Text.Json.Serialization.JsonConverter(typeof({{#if type.args}}Wire::GenericConverter{{else}}{{render "codec:_class"}}.{{render "codec:_converter"}}{{/if}}))]
{{/if}}
{{/define}}

{{! A generic has none, since its codec depends on its arguments. }}
{{#define "csharp/codec:_methods"}}
{{#if (and (hasCodec "binary") (not typeParams))}}
public byte[] ToBytes() => {{render "codec:_class"}}.{{render "codec:_name"}}().ToBytes(this);
public static {{next type}} FromBytes(byte[] bytes, long budget = long.MaxValue) => {{render "codec:_class"}}.{{render "codec:_name"}}().FromBytes(bytes, budget);
{{/if}}
{{/define}}

{{#define "csharp/union:_unknown"}}
{{#if (and open (hasCodec "binary json"))}}
{{#let name=(render "union:_unknownName")}}
/// <summary>A variant that this version of the schema does not name.</summary>
{{render "codec:_attribute"}}
public sealed class {{name}} : {{next type beside=variants}}
{
    public {{name}}(ushort number, byte[] data)
    {
        Number = number;
        Data = data;
    }

    public {{#if (includes "Number" (idents variants))}}new {{/if}}ushort Number { get; }
    public {{#if (includes "Data" (idents variants))}}new {{/if}}byte[] Data { get; }
    {{#if @map.valueTypes}}

    public override bool Equals(object obj) => obj is {{name}} other && Number == other.Number && {{render "runtime:_values"}}.Equal(Data, other.Data);
    public override int GetHashCode() => Number;
    public override string ToString() => {{render "runtime:_values"}}.Show("{{name}}", new object[] { "Number", Number, "Data", Data });
    {{/if}}
}
{{/let}}
{{/if}}
{{/define}}

{{#define "csharp/union:_unknownName"}}{{render "codec:_freeName" "Unknown" taken=(idents (flatten variants typeParams))}}{{/define}}

{{! The name gives way to those of the package, and to `taken=`. }}
{{#define "csharp/codec:_freeName"}}
{{#if (or (declares this) (includes this @taken))}}{{render "codec:_freeName" (concat this "_")}}{{else}}{{this}}{{/if}}
{{/define}}

{{#define "csharp/codec:_subpackages"}}{{#each package.folder.children separator=" "}}{{pascalCase name}}{{/each}}{{/define}}

{{#define "csharp/struct:_streamEnd"}}
{{#let name=(render "codec:_freeName" (concat (trimPrefix "@" (ident)) @end) taken=(split " " (render "codec:_subpackages")))}}
/// <summary>{{@about}}</summary>
public sealed class {{name}} : Wire::Stream{{@end}}<{{next type}}>
{
    public {{name}}() : base({{render "codec:_class"}}.{{render "codec:_name"}}()) { }
}
{{/let}}
{{/define}}
