{{! The runtime makes both codecs out of this one trait. }}
{{#define "rust/enum:codec"}}
{{#let layout=(wire)}}
{{render "allow" (if flags (if deprecated "deprecated") (render "lint:deprecatedMembers" members))}}
{{render "layout:_skip"}}
impl codec::Enum for {{ident}} {
    const KIND: codec::EnumKind = codec::EnumKind::{{#if flags}}Flags{{else if open}}Open{{else}}Closed{{/if}};
    const WIDTH: codec::Width = codec::Width::{{if layout.signed "signed" "unsigned"}}({{layout.bits}});

    {{#paragraphs}}
    {{#if flags}}
    {{render "enum:flagCodes"}}
    {{else if memberType.isInteger}}
    {{render "enum:integerCodes"}}
    {{else}}
    {{render "enum:positions" layout}}
    {{/if}}

    {{#if (and (not flags) (hasCodec "json"))}}
    {{render "enum:jsonNames" layout}}
    {{/if}}
    {{/paragraphs}}
}
{{/let}}
{{/define}}

{{#define "rust/enum:flagCodes"}}
{{#let integer=(next memberType)}}
fn code(self) -> i128 {
    {{#if memberType.isUnsigned}}
    self.bits().into()
    {{else}}
    (self.bits() as {{replace "i" "u" integer}}).into()
    {{/if}}
}

fn from_code(code: i128) -> Option<Self> {
    Some(Self::from_bits(code as {{integer}}))
}
{{/let}}
{{/define}}

{{#define "rust/enum:integerCodes"}}
fn code(self) -> i128 {
    {{next memberType}}::from(self).into()
}

fn from_code(code: i128) -> Option<Self> {
    {{#if open}}
    {{next memberType}}::try_from(code).ok().map(Self::from)
    {{else}}
    Self::try_from({{next memberType}}::try_from(code).ok()?).ok()
    {{/if}}
}
{{/define}}

{{#define "rust/enum:positions"}}
fn code(self) -> i128 {
    match self {
        {{#each values}}
        Self::{{ident member}} => {{code}},
        {{/each}}
    }
}

fn from_code(code: i128) -> Option<Self> {
    match code {
        {{#each values}}
        {{#each codes}}
        {{this}} => Some(Self::{{ident ../member}}),
        {{/each}}
        {{/each}}
        _ => None,
    }
}
{{#if (ne (join " " (pluck "code" values)) (join " " (pluck "rank" values)))}}

fn rank(self) -> i128 {
    match self {
        {{#each values}}
        Self::{{ident member}} => {{rank}},
        {{/each}}
    }
}
{{/if}}
{{/define}}

{{#define "rust/enum:jsonNames"}}
fn name(self) -> Option<&'static str> {
    match self {
        {{#each values}}
        Self::{{ident member}} => Some({{next json}}),
        {{/each}}
        {{#if decl.open}}
        Self::Unrecognized(_) => None,
        {{/if}}
    }
}

fn from_name(name: &str) -> Option<Self> {
    match name {
        {{#each values}}
        {{#each jsonNames separator=" | "}}{{next this}}{{/each}} => Some(Self::{{ident member}}),
        {{/each}}
        _ => None,
    }
}
{{/define}}
