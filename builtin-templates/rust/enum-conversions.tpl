{{#define "rust/enum:conversions"}}
{{#if open}}
{{render "enum:openConversions"}}
{{else if memberType.isInteger}}
{{render "enum:integerConversions"}}
{{else if (not memberType.isFloat)}}
{{render "enum:stringConversions"}}
{{/if}}
{{/define}}

{{! The error is the value itself. It is spelt out, since `Self::Error` may be a member. }}
{{#define "rust/enum:integerConversions"}}
{{#let integer=(next memberType)}}
{{render "allow" (if deprecated "deprecated")}}
impl From<{{ident}}> for {{integer}} {
    fn from(value: {{ident}}) -> Self {
        value as Self
    }
}

{{render "allow" (render "lint:deprecatedMembers" members)}}
impl TryFrom<{{integer}}> for {{ident}} {
    type Error = {{integer}};

    fn try_from(value: {{integer}}) -> Result<Self, {{integer}}> {
        match value {
            {{#each (without "aliasOf" members)}}
            {{next value}} => Ok(Self::{{ident}}),
            {{/each}}
            {{render "enum:noValueLeft"}}
            _ => Err(value),
        }
    }
}
{{/let}}
{{/define}}

{{#define "rust/enum:openConversions"}}
{{#let integer=(next memberType) allow=(render "allow" (render "lint:deprecatedMembers" members))}}
{{allow}}
impl From<{{ident}}> for {{integer}} {
    fn from(value: {{ident}}) -> Self {
        match value {
            {{#each (without "aliasOf" members)}}
            {{ident decl}}::{{ident}} => {{next value}},
            {{/each}}
            {{ident}}::Unrecognized(value) => value,
        }
    }
}

{{allow}}
impl From<{{integer}}> for {{ident}} {
    fn from(value: {{integer}}) -> Self {
        match value {
            {{#each (without "aliasOf" members)}}
            {{next value}} => Self::{{ident}},
            {{/each}}
            {{render "enum:noValueLeft"}}
            _ => Self::Unrecognized(value),
        }
    }
}
{{/let}}
{{/define}}

{{#define "rust/enum:noValueLeft"}}
{{#if (and (eq memberType.bits 8) (ge (len members) 256))}}
#[allow(unreachable_patterns)]
{{/if}}
{{/define}}

{{#define "rust/enum:stringConversions"}}
{{render "allow" (if deprecated "deprecated")}}
impl std::fmt::Display for {{ident}} {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(self.as_str())
    }
}

{{render "allow" (render "lint:deprecatedMembers" members)}}
impl std::str::FromStr for {{ident}} {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text {
            {{#each (without "aliasOf" members)}}
            {{next value}} => Ok(Self::{{ident}}),
            {{/each}}
            _ => Err(format!("{text:?} is no value of {{ident}}")),
        }
    }
}
{{/define}}
