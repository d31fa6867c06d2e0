{{!
  Each type gets one function that describes it to the runtime, for both directions of both formats.
  `@wire` is the name that the runtime is imported by.
}}
{{#define "go/codecs"}}
{{#let greets=(and (or (eq block "package") isFirst) (hasCodec "binary" package)) uses=(where "type.resolved.args" decls.aliases)}}
{{#if (or greets (hasCodec "binary json" (flatten decls.enums decls.structs decls.unions uses)))}}
{{#let path=(joinPath (render "imports:root") "nextwire")}}
{{need path}}
{{#each (flatten decls.enums decls.structs decls.unions uses (if greets package (list))) gap=1}}
{{render (if (eq block "package") "codec:handshake" "codec") wire=(render "import:alias" path)}}
{{/each}}
{{/let}}
{{/if}}
{{/let}}
{{/define}}

{{#define "go/codec"}}
{{#if (hasCodec "binary json")}}
{{#paragraphs}}
{{render (if (eq block "alias") "alias:_codec" (concat block ":codec"))}}

{{#if (and (hasCodec "binary") (ne block "enum") (not type.resolved.args))}}
{{render "codec:binaryMethods"}}
{{/if}}

{{#if (and (hasCodec "binary") (eq block "struct") (where "delta" fields))}}
{{render "struct:_streams"}}
{{/if}}

{{#if (and (hasCodec "json") (not type.resolved.args))}}
{{render "codec:jsonMethods"}}
{{/if}}

{{#if (and (hasCodec "json") (eq block "enum"))}}
{{render "enum:_textMethods"}}
{{/if}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{#define "go/codec:binaryMethods"}}
// MarshalBinary implements [encoding.BinaryMarshaler].
func (v {{ident}}) MarshalBinary() ([]byte, error) {
	return {{@wire}}.Marshal({{derived "codec"}}(), v)
}

// UnmarshalBinary implements [encoding.BinaryUnmarshaler].
func (v *{{ident}}) UnmarshalBinary(data []byte) error {
	return {{@wire}}.Unmarshal({{derived "codec"}}(), data, v)
}
{{/define}}

{{#define "go/codec:jsonMethods"}}
{{#let self=(if (eq block "enum") "e" "v")}}
// MarshalJSON implements [encoding/json.Marshaler].
func ({{self}} {{ident}}) MarshalJSON() ([]byte, error) {
	return {{@wire}}.MarshalJSON({{derived "codec"}}(), {{self}})
}

// UnmarshalJSON implements [encoding/json.Unmarshaler].
func ({{self}} *{{ident}}) UnmarshalJSON(data []byte) error {
	return {{@wire}}.UnmarshalJSONOrNull({{derived "codec"}}(), data, {{self}})
}
{{/let}}
{{/define}}

{{! They make an enum a key of any map, by name. }}
{{#define "go/enum:_textMethods"}}
{{#unless (render "decl:_hasOwn" types=(list (ident)) methods="MarshalText|UnmarshalText" otherBlocks="struct|union|enum:_textMethods")}}
// MarshalText implements [encoding.TextMarshaler].
func (e {{ident}}) MarshalText() ([]byte, error) {
	return {{@wire}}.MarshalText({{derived "codec"}}(), e)
}

// UnmarshalText implements [encoding.TextUnmarshaler].
func (e *{{ident}}) UnmarshalText(text []byte) error {
	return {{@wire}}.UnmarshalText({{derived "codec"}}(), text, e)
}
{{/unless}}
{{/define}}

{{#define "go/codec:handshake"}}
// SchemaHash stands for the layout of this package's types and of all that they hold.
var SchemaHash = [32]byte{
	{{#each (chunk 8 (schemaHash))}}
	{{#each this separator=" "}}0x{{this}},{{/each}}
	{{/each}}
}

// EncodeHandshake returns a message that holds [SchemaHash] and a version of your choice.
func EncodeHandshake(version string) ([]byte, error) {
	return {{@wire}}.EncodeHandshake(SchemaHash, version)
}

// CheckHandshake returns the other side's version, or an error if its schema is another.
func CheckHandshake(data []byte) (string, error) {
	return {{@wire}}.CheckHandshake(SchemaHash, data)
}
{{/define}}

{{! The context is a `wire`, and the result an expression. }}
{{#define "go/codec:of"}}
{{render "codec:checkMapping" type.resolved}}
{{#if param}}
{{derived "codec" param}}
{{else if (eq form "bounded" "sized")}}
{{@wire}}.{{byForm "codecOf" inner="codec:of" M=(render "codec:_bound" min) X=(render "codec:_bound" max)}}
{{else if decl}}
{{qualifier decl}}{{derived "codec" decl}}({{#each args separator=", "}}{{render "codec:of"}}{{/each}})
{{else if (and (eq form "optional") (eq element.form "any"))}}
{{@wire}}.OptionalAny
{{else}}
{{@wire}}.{{byForm "codecOf" inner="codec:of" I=(if type.resolved.isInteger (next type.resolved))}}
{{/if}}
{{/define}}

{{#define "go/codec:_bound"}}{{replace "Infinity" (concat @wire ".Infinity") (string this)}}{{/define}}

{{#define "go/codec:checkMapping"}}
{{#let spelling=(if isInteger (mapType) (lookup @map kind))}}
{{#if (and spelling (not decl) (ne (mapText "codec.type" (concat (if isInteger "integer" kind) " " spelling)) "known"))}}
{{error "the Go codecs cannot hold `" kind "` as `" spelling "`" hint=(concat "leave out the mapping of " @lang "." kind ", or set " @lang ".codec=none")}}
{{/if}}
{{/let}}
{{/define}}
