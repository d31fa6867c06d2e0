{{#define "go/enum"}}
{{#paragraphs}}
{{render "decl:doc"}}
type {{ident}} {{next memberType}}{{next comment}}

{{#with (trim (next members))}}
const (
	{{columns this}}
)
{{/with}}

{{render "enum:string"}}

{{#if flags}}
{{render "enum:flags"}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "go/enum.member"}}
{{render "member:doc"}}
{{ident}}	{{ident decl}} = {{next value}}{{render "comment:cell"}}
{{/define}}

{{#define "go/enum:string" doc="The `String` method of an enum"}}
{{#if (eq memberType.kind "string")}}
// String returns the value itself.
func (e {{ident}}) String() string {
	return string(e)
}
{{else}}
// String returns the {{if flags "names of the flags that are set" "member's name"}}.
func (e {{ident}}) String() string {
	switch e {
	{{#each (uniq members by="value.scalar")}}
	case {{ident}}:
		return {{next name}}
	{{/each}}
	}
	{{#if flags}}
	if lowest := e & -e; lowest != e {
		return lowest.String() + "|" + (e &^ lowest).String()
	}
	{{/if}}
	return {{use "fmt.Sprintf"}}("{{ident}}(%v)", {{next memberType}}(e))
}
{{/if}}
{{/define}}

{{#define "go/enum:flags" doc="The methods of flags" when="flags"}}
// Has reports whether all of the given flags are set.
func (e {{ident}}) Has(flags {{ident}}) bool {
	return e&flags == flags
}
{{/define}}
