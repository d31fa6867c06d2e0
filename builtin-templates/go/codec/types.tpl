{{#define "go/enum:codec"}}
// {{derived "codec"}} describes how [{{ident}}] is written.
func {{derived "codec"}}() {{@wire}}.Codec[{{ident}}] {
	return {{derived "table"}}
}

{{#if flags}}
var {{derived "table"}} = {{@wire}}.Flags({{render "enum:bits"}})
{{else}}
var {{derived "table"}} = {{@wire}}.{{#if memberType.isInteger}}{{if open "OpenEnum" "Enum"}}{{else}}ListedEnum[{{ident}}]{{/if}}(
	{{render "enum:bits"}},
	{{#each members}}
	{{@wire}}.Member({{next (jsonName)}}, {{ident}}),
	{{/each}}
)
{{/if}}
{{/define}}

{{#define "go/enum:bits"}}
{{#with (wire)}}
{{#if decl.memberType.isInteger}}{{@wire}}.{{if signed "Int" "Uint"}}[{{ident decl}}]({{bits}}){{else}}{{bits}}{{/if}}
{{/with}}
{{/define}}

{{#define "go/struct:codec"}}
// {{derived "codec"}} describes how [{{ident}}] is written.
func {{derived "codec"}}{{render "struct:params"}}({{render "struct:codecParams"}}) {{@wire}}.Codec[{{next type}}] {
	return {{@wire}}.{{#if (eq shape "tuple")}}Tuple({{len fields}}, {{else}}Struct({{/if}}{{render "struct:leastBits" (wire)}}, func(c *{{@wire}}.Fields, v *{{next type}}) {
		{{#each (lookup (wire) "fields")}}
		{{render "struct.field:codec"}}
		{{/each}}
	})
}
{{/define}}

{{#define "go/struct:codecParams"}}
{{#each typeParams separator=", "}}{{derived "codec"}} {{@wire}}.Codec[{{ident}}]{{/each}}
{{/define}}

{{#define "go/struct:leastBits"}}
{{#if (or leastBits (not leastParams))}}{{leastBits}}{{if leastParams "+" ""}}{{/if}}{{#each leastParams separator="+"}}{{#if (gt times 1)}}{{times}}*{{/if}}{{derived "codec" param}}.LeastBits(){{/each}}
{{/define}}

{{#define "go/struct.field:codec"}}
{{#if (and default (not optional))}}
{{@wire}}.FieldOr({{render "codec:visitor"}}, {{next name}}, &v.{{ident}}, {{render "codec:of" (wire)}}, {{render "value:argument" default}})
{{else}}
{{@wire}}.Field({{render "codec:visitor"}}, {{next name}}, &v.{{ident}}, {{render "codec:of" (wire)}})
{{/if}}
{{/define}}

{{! Among other arguments, gofmt writes a product without spaces. }}
{{#define "go/value:argument"}}{{#if (eq type.resolved.kind "duration")}}{{replace " " "" (next this)}}{{else}}{{next this}}{{/if}}{{/define}}

{{#define "go/codec:visitor"}}c{{#if (ne (jsonName) name)}}.JSONName({{next (jsonName)}}){{/if}}{{/define}}

{{#define "go/union:codec"}}
// {{derived "codec"}} describes how [{{ident}}] is written.
func {{derived "codec"}}() {{@wire}}.Codec[{{ident}}] {
	return {{@wire}}.Union(func(c *{{@wire}}.Variants, v *{{ident}}) {
		{{#each variants}}
		{{render "union.variant:codec"}}
		{{/each}}
		{{#if open}}
		{{@wire}}.UnknownVariant[{{derived "unknown"}}](c, &v.Variant)
		{{/if}}
	})
}
{{/define}}

{{#define "go/union.variant:codec"}}
{{#if type}}
{{@wire}}.Variant[{{ident}}]({{render "codec:visitor"}}, {{number}}, {{next name}}, &v.Variant, {{render "codec:of" (wire)}})
{{else}}
{{@wire}}.EmptyVariant[{{ident}}]({{render "codec:visitor"}}, {{number}}, {{next name}}, &v.Variant)
{{/if}}
{{/define}}

{{! A generic's use has no methods. The function's name gives way to the schema's names. }}
{{#define "go/alias:_codec"}}
{{#let function=(importAlias (concat "CodecOf" (ident)) fullName)}}
{{#if (hasCodec "json")}}
{{warn "in Go, `encoding/json` takes `" name "` for a plain struct, whose JSON is not the schema's" hint=(concat "call nextwire.MarshalJSON(" function "(), v) and nextwire.UnmarshalJSON(" function "(), data, &v), or hold it in a struct that is not generic") at=this}}
{{/if}}
// {{function}} describes how [{{ident}}] is written.
func {{function}}() {{@wire}}.Codec[{{ident}}] {
	return {{render "codec:of" (wire)}}
}
{{/let}}
{{/define}}
