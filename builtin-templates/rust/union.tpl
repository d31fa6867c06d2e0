{{#define "rust/union"}}
{{#paragraphs}}
{{next doc}}
{{render "union:derives"}}
{{render "deprecated"}}
{{render "allow" (render "union:lints")}}
pub enum {{ident}}{{render "struct:params"}} {
    {{next variants}}
    {{#if open}}
    /// A variant that this version of the schema does not name, as it was encoded.
    {{! rustfmt keeps it on one line only if no other variant has a line to itself. }}
    {{#if (without "deprecated" (without "doc" variants))}}
    Unrecognized {
        number: u16,
        data: Vec<u8>,
    },
    {{else}}
    Unrecognized { number: u16, data: Vec<u8> },
    {{/if}}
    {{/if}}
    {{#with (render "struct:unusedParams")}}
    /// Holds the parameters that no variant does. It has no values.
    {{enclose "_Marker(" ")," (render "union:_markerFields") inner=60}}
    {{/with}}
}{{next comment}}

{{render "codecs"}}
{{/paragraphs}}
{{/define}}

{{#define "rust/union:derives" doc="The `derive` line of a union"}}{{#with (render "traits")}}#[derive({{this}})]{{/with}}{{/define}}

{{#define "rust/union:lints"}}
{{render "lint:deprecatedTypes" variants}}
{{render "lint:typeName"}}
{{render "lint:variantNames" variants}}
{{#if (and (eq (ident) "Marker") (render "struct:unusedParams"))}}
clippy::enum_variant_names
{{/if}}
{{#each (without "recursive" (where "type" variants))}}
{{render "lint:size" type}}
{{/each}}
{{/define}}

{{! Of a type that may be large. A `Box` there would come and go as the schema grows. }}
{{#define "rust/lint:size"}}
{{#switch resolved.kind}}
{{#case "array" "union" "native"}}clippy::large_enum_variant{{/case}}
{{#case "result"}}{{#each resolved.args separator=" "}}{{render "lint:size"}}{{/each}}{{/case}}
{{#case "optional"}}{{render "lint:size" resolved.elemType}}{{/case}}
{{#case "struct"}}
{{#if (or (gt (len resolved.decl.fields) 3) (where "type.resolved.kind" "struct" "union" "array" "optional" "result" "param" "native" resolved.decl.fields))}}
clippy::large_enum_variant
{{/if}}
{{/case}}
{{/switch}}
{{/define}}

{{#define "rust/union.variant"}}
{{next doc}}
{{render "deprecated"}}
{{render "allow" (render "union.variant:lints")}}
{{ident}}{{#if type}}({{render "union.variant:type"}}){{/if}},{{render "layout:_comment"}}
{{/define}}

{{#define "rust/union.variant:type" doc="A variant's payload" when="type"}}{{#if recursive}}Box<{{next type}}>{{else}}{{next type}}{{/if}}{{/define}}

{{#define "rust/union.variant:lints"}}
{{render "lint:typeName"}}
{{render "lint:complexity" (render "union.variant:type") of=type around=(if recursive 1 0)}}
{{/define}}

{{#define "rust/union:_markerFields"}}
std::convert::Infallible,
{{render "type:_phantom"}},
{{/define}}
