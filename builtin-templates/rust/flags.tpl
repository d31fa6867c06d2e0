{{! A Rust enum holds only its variants, so a mix of flags needs a struct. }}
{{#define "rust/enum:flags"}}
{{#let name=(ident) integer=(next memberType) allow=(render "allow" (if deprecated "deprecated"))}}
{{next doc}}
{{render "enum:derives"}}
{{render "deprecated"}}
{{render "allow" (render "enum:lints")}}
pub struct {{name}}({{integer}});{{next comment}}

{{allow}}
impl {{name}} {
    {{next members}}

    {{render "allow" (if (eq (lower name) "empty") "clippy::self_named_constructors")}}
    pub const fn empty() -> Self {
        Self(0)
    }

    /// Keeps the bits that have no name, too.
    {{render "allow" (if (eq (lower name) "frombits") "clippy::self_named_constructors")}}
    pub const fn from_bits(bits: {{integer}}) -> Self {
        Self(bits)
    }

    pub const fn bits(self) -> {{integer}} {
        self.0
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
    {{#with (render "enum:methods")}}

    {{this}}
    {{/with}}
}
{{#each (list (dict "trait" "BitOr" "sign" "|") (dict "trait" "BitAnd" "sign" "&"))}}

{{allow}}
impl std::ops::{{trait}} for {{name}} {
    type Output = Self;

    fn {{lower trait}}(self, other: Self) -> Self {
        Self(self.0 {{sign}} other.0)
    }
}

{{allow}}
impl std::ops::{{trait}}Assign for {{name}} {
    fn {{lower trait}}_assign(&mut self, other: Self) {
        self.0 {{sign}}= other.0;
    }
}
{{/each}}
{{/let}}
{{/define}}

{{#define "rust/enum.member:flag"}}
{{next doc}}
{{render "deprecated"}}
{{#if (and annotations.next.rust_name (matchRegex "\p{Ll}" (ident)))}}
#[allow(non_upper_case_globals)]
{{/if}}
pub const {{ident}}: Self = Self({{next value}});{{next comment}}
{{/define}}

{{! A flag is a constant, and named as one. }}
{{#define "rust/enum.member:name"}}
{{#if (and decl.flags (not annotations.next.rust_name))}}{{upper (snakeCase (super))}}{{else}}{{super}}{{/if}}
{{/define}}
