{{#define "rust/union:binary"}}
{{render "allow" (render "union:codecLints")}}
{{render "layout:_skip"}}
impl codec::Binary for {{ident}} {
    type Value = Self;
    const LEAST_BITS: u64 = {{lookup (wire) "leastBits"}};

    fn write(value: &Self, writer: &mut codec::Writer) -> codec::Result<()> {
        match value {
            {{#each variants}}
            {{render "union.variant:pattern"}} => writer.variant::<{{render "codec:form"}}>({{number}}, {{next name}}, {{if type "payload" "&()"}}),
            {{/each}}
            {{#if open}}
            Self::Unrecognized { number, data } => writer.unrecognized(*number, data),
            {{/if}}
        }
    }

    fn read(reader: &mut codec::Reader<'_>) -> codec::Result<Self> {
        let (number, data) = reader.variant()?;
        match number {
            {{#each variants}}
            {{number}} => reader.payload::<{{render "codec:form"}}>({{next name}}, data).map({{render "union.variant:maker"}}),
            {{/each}}
            {{#if open}}
            _ => reader.unrecognized(data).map(|data| Self::Unrecognized { number, data }),
            {{else}}
            _ => Err(codec::CodecError::unknown("variant", number)),
            {{/if}}
        }
    }
}
{{/define}}

{{#define "rust/union:json"}}
{{render "allow" (render "union:codecLints")}}
{{render "layout:_skip"}}
impl codec::Json for {{ident}} {
    type Value = Self;

    fn format(value: &Self) -> codec::Result<codec::Node> {
        match value {
            {{#each variants}}
            {{render "union.variant:pattern"}} => codec::format_variant::<{{render "codec:form"}}>({{next (jsonName)}}, {{if type "payload" "&()"}}),
            {{/each}}
            {{#if open}}
            Self::Unrecognized { number, data } => codec::format_unrecognized(*number, data),
            {{/if}}
        }
    }

    fn parse(json: &serde_json::Value) -> codec::Result<Self> {
        let variant = codec::Variant::of(json)?;
        match variant.name {
            {{#each variants}}
            {{next (jsonName)}} => variant.payload::<{{render "codec:form"}}>().map({{render "union.variant:maker"}}),
            {{/each}}
            {{#if open}}
            "$unknown" => variant.unrecognized().map(|(number, data)| Self::Unrecognized { number, data }),
            {{/if}}
            name => Err(codec::CodecError::unknown("variant", name)),
        }
    }
}
{{/define}}

{{#define "rust/union.variant:pattern"}}Self::{{ident}}{{#if type}}(payload){{/if}}{{/define}}

{{#define "rust/union.variant:maker"}}{{#unless type}}|()| {{/unless}}Self::{{ident}}{{/define}}

{{#define "rust/union:codecLints"}}
{{render "lint:deprecatedMembers" variants}}
{{render "lint:deprecatedTypes" variants}}
{{/define}}
