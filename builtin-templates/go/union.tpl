{{! A struct around the variant, since an interface could have no methods of its own to decode with. }}
{{#define "go/union"}}
{{#paragraphs}}
{{render "decl:doc"}}
type {{ident}}{{render "struct:params"}} struct {
	Variant {{derived "variant"}}{{render "union:_arguments"}}
}{{next comment}}

// {{derived "variant"}} is what [{{ident}}] holds: one of
{{#each variants}}
//   - [{{ident}}]
{{/each}}
{{#if open}}
//   - [{{derived "unknown"}}]
{{/if}}
type {{derived "variant"}}{{render "struct:params"}} interface {
	is{{ident}}({{join ", " (idents typeParams)}})
}

{{next variants}}

{{#if open}}
{{render "union:unknown"}}
{{/if}}

{{render "union:string"}}

{{#if @map.idiomatic}}
{{render "union:_equal"}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{! Each variant has all of its union's parameters, so that it fits only a union with the same arguments. }}
{{#define "go/union:_arguments"}}{{#if typeParams}}[{{join ", " (idents typeParams)}}]{{/if}}{{/define}}

{{#define "go/union:_equal"}}
{{#if (and (render "output:_importsNeeds") (not (render "decl:_hasOwn" types=(list (ident)) methods="Equal" otherBlocks="enum|struct")))}}
{{need "reflect"}}
// Equal reports whether both hold the same variant with the same content.
// Unlike ==, it does not panic on a slice or a map.
func (v {{ident}}{{render "union:_arguments"}}) Equal(other {{ident}}{{render "union:_arguments"}}) bool {
	return {{render "import:alias" "reflect"}}.DeepEqual(v.Variant, other.Variant)
}
{{/if}}
{{/define}}

{{#define "go/union:string" doc="The String methods of a union and its variants, unless your code has one of them"}}
{{#unless (render "decl:_hasOwn" types=(flatten (ident) (idents variants) (derived "unknown")) methods="String" otherBlocks="enum|struct|union:string")}}
// String returns the variant's name, and what it carries.
func (v {{ident}}{{render "union:_arguments"}}) String() string {
	return {{use "fmt.Sprint"}}(v.Variant)
}
{{#each variants}}

{{#if type}}
func (v {{ident}}{{render "union:_arguments" decl}}) String() string {
	return fmt.Sprintf({{next (concat name "(%v)")}}, {{if (eq type.resolved.kind "native") "any(v.Value)" "v.Value"}})
}
{{else}}
func ({{ident}}{{render "union:_arguments" decl}}) String() string {
	return {{next name}}
}
{{/if}}
{{/each}}
{{#if open}}

func (v {{derived "unknown"}}{{render "union:_arguments"}}) String() string {
	return fmt.Sprintf("unknown %d(%x)", v.Number, v.Data)
}
{{/if}}
{{/unless}}
{{/define}}

{{#define "go/union.variants"}}{{render "list:spaced"}}{{/define}}

{{#define "go/union.variant"}}
{{render "decl:doc"}}
{{#if type}}
type {{ident}}{{render "struct:params" decl}} struct {
	Value {{next type}}
}{{next comment}}
{{else}}
type {{ident}}{{render "struct:params" decl}} struct{}{{next comment}}
{{/if}}

{{render "union:marker" decl variant=(ident)}}
{{/define}}

{{#define "go/union:unknown" doc="The variant for what an open union does not know" when="open"}}
// {{derived "unknown"}} is a variant from a newer schema, kept as it was read.
type {{derived "unknown"}}{{render "struct:params"}} struct {
	Number uint16
	Data   []byte
}

{{render "union:marker" variant=(derived "unknown")}}
{{/define}}

{{! gofmt keeps an empty body on the line only if that is short. }}
{{#define "go/union:marker"}}
{{#let header=(concat "func (" @variant (render "union:_arguments") ") is" (ident) "(" (join ", " (idents typeParams)) ")")}}
{{#if (le (len header) 90)}}
{{header}} {}
{{else}}
{{header}} {
}
{{/if}}
{{/let}}
{{/define}}
