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
	{{#if isNullable}}
	return {{@wire}}.Nullable[{{next type}}]({{derived "codec" (first typeParams)}})
	{{else}}
	return {{@wire}}.{{#if (eq shape "tuple")}}Tuple({{len fields}}, {{else}}Struct({{/if}}{{render "struct:leastBits" (wire)}}, func(c *{{@wire}}.Fields, v *{{next type}}) {
		{{#each (lookup (wire) "fields")}}
		{{render "struct.field:codec"}}
		{{/each}}
		{{#with (lookup (wire) "unknown")}}
		{{@wire}}.UnknownFields(c, &v.{{ident}})
		{{/with}}
	}{{render "codec:_arguments"}})
	{{/if}}
}
{{/define}}

{{#define "go/codec:_arguments"}}{{#each typeParams}}, {{derived "codec"}}{{/each}}{{/define}}

{{! Their names give way to the schema's. }}
{{#define "go/struct:_streams"}}
{{#let encoder=(importAlias (concat (ident) "Encoder") (concat fullName " encoder")) decoder=(importAlias (concat (ident) "Decoder") (concat fullName " decoder"))}}
// {{encoder}} writes each [{{ident}}] as it differs from the one before. Its zero value starts a stream.
type {{encoder}} struct {
	stream {{@wire}}.Stream
}

// Encode returns the next message. An error leaves the encoder as it was.
func (e *{{encoder}}) Encode(v {{ident}}) ([]byte, error) {
	return {{@wire}}.Encode(&e.stream, {{derived "codec"}}(), v)
}

// Reset starts a new stream.
func (e *{{encoder}}) Reset() {
	e.stream = {{@wire}}.Stream{}
}

// {{decoder}} reads what a [{{encoder}}] writes. Its zero value starts a stream.
type {{decoder}} struct {
	// Budget is how many bytes one message may allocate, unless it is 0.
	Budget int64

	stream {{@wire}}.Stream
}

// Decode reads the next message. An error leaves the decoder as it was.
func (d *{{decoder}}) Decode(data []byte) ({{ident}}, error) {
	return {{@wire}}.Decode(&d.stream, {{derived "codec"}}(), data, d.Budget)
}

// Reset starts a new stream.
func (d *{{decoder}}) Reset() {
	d.stream = {{@wire}}.Stream{}
}
{{/let}}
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

{{#define "go/codec:visitor"}}
c{{#if (eq block "struct.field")}}{{#if decl.open}}.Number({{number}}){{/if}}{{#if delta}}.Delta(){{/if}}{{/if}}{{#if (ne (jsonName) name)}}.JSONName({{next (jsonName)}}){{/if}}
{{/define}}

{{#define "go/union:codec"}}
// {{derived "codec"}} describes how [{{ident}}] is written.
func {{derived "codec"}}{{render "struct:params"}}({{render "struct:codecParams"}}) {{@wire}}.Codec[{{next type}}] {
	return {{@wire}}.{{if isResult "Result" "Union"}}(func(c *{{@wire}}.Variants, v *{{next type}}) {
		{{#each variants}}
		{{render "union.variant:codec"}}
		{{/each}}
		{{#if open}}
		{{@wire}}.UnknownVariant[{{derived "unknown"}}{{render "union:_arguments"}}](c, &v.Variant)
		{{/if}}
	}{{render "codec:_arguments"}})
}
{{/define}}

{{#define "go/union.variant:codec"}}
{{#if type}}
{{@wire}}.Variant[{{ident}}{{render "union:_arguments" decl}}]({{render "codec:visitor"}}, {{number}}, {{next name}}, &v.Variant, {{render "codec:of" (wire)}})
{{else}}
{{@wire}}.EmptyVariant[{{ident}}{{render "union:_arguments" decl}}]({{render "codec:visitor"}}, {{number}}, {{next name}}, &v.Variant)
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
