{{#define "rust/enum"}}
{{#paragraphs}}
{{render (if flags "enum:flags" "enum:variants")}}

{{render "codecs"}}
{{/paragraphs}}
{{/define}}

{{#define "rust/enum:variants"}}
{{#paragraphs}}
{{next doc}}
{{render "enum:derives"}}
{{#if (render "enum:hasDiscriminants")}}
#[repr({{next memberType}})]
{{/if}}
{{render "deprecated"}}
{{render "allow" (render "enum:lints")}}
pub enum {{ident}} {
    {{next members}}
    {{#if open}}
    /// A value that this version of the schema does not name.
    Unrecognized({{next memberType}}),
    {{/if}}
}{{next comment}}

{{#with (render "enum:methods") as |methods|}}
{{render "allow" (render "lint:deprecatedMembers" ../members)}}
impl {{ident ..}} {
    {{methods}}
}
{{/with}}

{{render "enum:conversions"}}
{{/paragraphs}}
{{/define}}

{{#define "rust/enum:derives" doc="The `derive` line of an enum"}}
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
{{/define}}

{{#define "rust/enum:hasDiscriminants"}}{{#if (and memberType.isInteger (not open))}}true{{/if}}{{/define}}

{{#define "rust/enum:lints"}}
{{render "lint:typeName"}}
{{#unless flags}}
{{#if (or deprecated (lookup (first members) "deprecated"))}}
deprecated
{{/if}}
{{render "lint:variantNames" members}}
{{/unless}}
{{/define}}

{{! A member that repeats a value is no variant but a constant: see `enum.member:alias`. }}
{{#define "rust/enum.member"}}
{{#if decl.flags}}
{{render "enum.member:flag"}}
{{else if (not aliasOf)}}
{{next doc}}
{{#if isFirst}}
#[default]
{{/if}}
{{render "deprecated"}}
{{render "allow" (render "lint:typeName")}}
{{ident}}{{#if (render "enum:hasDiscriminants" decl)}} = {{next value}}{{/if}},{{render "layout:_comment" isTall=isFirst}}
{{/if}}
{{/define}}

{{#define "rust/enum.member:alias"}}
{{next doc}}
{{render "deprecated"}}
#[allow(non_upper_case_globals)]
pub const {{ident}}: Self = Self::{{ident aliasOf}};{{next comment}}
{{/define}}

{{#define "rust/enum:methods" doc="What stands in an enum's `impl` block"}}
{{#paragraphs}}
{{#each (where "aliasOf" (if flags (list) members)) gap=1}}
{{render "enum.member:alias"}}
{{/each}}

{{#if memberType.isFloat}}
{{render "allow" (render "lint:floats" (join " " (pluck "value" members)))}}
pub const fn value(self) -> {{next memberType}} {
    {{render "enum:toValue"}}
}
{{else if (not memberType.isInteger)}}
pub const fn as_str(self) -> &'static str {
    {{render "enum:toValue"}}
}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "rust/enum:toValue"}}
match self {
    {{#each (without "aliasOf" members)}}
    Self::{{ident}} => {{next value}},
    {{/each}}
}
{{/define}}
