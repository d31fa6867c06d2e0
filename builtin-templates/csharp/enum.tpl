{{#define "csharp/enum"}}
{{render "preamble"}}
{{render "codec:_attribute"}}
{{#if memberType.isInteger}}
{{#if flags}}[{{use "Flags"}}]{{/if}}
public enum {{ident}}{{#if (ne (next memberType) "int")}} : {{next memberType}}{{/if}}
{
    {{next members}}
}{{next comment}}
{{else}}
{{render "enum:struct"}}
{{/if}}
{{/define}}

{{#define "csharp/enum.members"}}{{render "list:compact"}}{{/define}}

{{#define "csharp/enum.member"}}
{{render "preamble"}}
{{#if decl.memberType.isInteger}}
{{ident}} = {{next value}},{{next comment}}
{{else}}
public static readonly {{ident decl}} {{ident}} = new {{ident decl}}({{next value}});{{next comment}}
{{/if}}
{{/define}}

{{! C# has enums of integers only; a struct stands in for one of floats or strings. }}
{{#define "csharp/enum:struct"}}
{{#let name=(ident) inner=(next memberType)}}
public struct {{name}} : {{use "IEquatable"}}<{{name}}>
{
    {{next members}}

    private readonly {{inner}} value;

    public {{name}}({{inner}} value)
    {
        this.value = value;
    }

    {{#if (and @map.valueTypes (not (includes "Value" (flatten name (idents members)))))}}
    public {{inner}} Value => value;

    {{/if}}
    public static implicit operator {{inner}}({{name}} member) => member.value;
    public static bool operator ==({{name}} left, {{name}} right) => left.Equals(right);
    public static bool operator !=({{name}} left, {{name}} right) => !left.Equals(right);

    public bool Equals({{name}} other) => value == other.value;
    public override bool Equals(object other) => other is {{name}} && Equals(({{name}})other);
    {{#if memberType.isFloat}}
    public override int GetHashCode() => value.GetHashCode();
    public override string ToString() => value.ToString("R", global::System.Globalization.CultureInfo.InvariantCulture);
    {{else}}
    public override int GetHashCode() => ToString().GetHashCode();
    public override string ToString() => value ?? "";
    {{/if}}
}{{next comment}}
{{/let}}
{{/define}}
