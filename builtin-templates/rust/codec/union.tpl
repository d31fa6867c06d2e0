{{#define "rust/union:binary"}}
{{render "allow" (render "union:codecLints")}}
{{render "layout:_skip"}}
impl{{render "struct:bounds" bound="codec::Binary"}} codec::Binary for {{ident}}{{render "struct:params"}} {
    type Value = {{render "struct:codecValue"}};
    const LEAST_BITS: u64 = {{lookup (wire) "leastBits"}};

    fn write(value: &{{render "struct:codecValue"}}, writer: &mut codec::Writer) -> codec::Result<()> {
        match value {
            {{#each variants}}
            {{render "union.variant:pattern"}} => writer.variant::<{{render "codec:form"}}>({{number}}, {{next name}}, {{if type "payload" "&()"}}),
            {{/each}}
            {{#if open}}
            {{render "union:_self"}}::Unrecognized { number, data } => writer.unrecognized(*number, data),
            {{/if}}
            {{render "union:_markerArm"}}
        }
    }

    fn read(reader: &mut codec::Reader<'_>) -> codec::Result<{{render "struct:codecValue"}}> {
        let (number, data) = reader.variant()?;
        match number {
            {{#each variants}}
            {{number}} => reader.payload::<{{render "codec:form"}}>({{next name}}, data).map({{render "union.variant:maker"}}),
            {{/each}}
            {{#if open}}
            _ => reader.unrecognized(data).map(|data| {{render "union:_self"}}::Unrecognized { number, data }),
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
impl{{render "struct:bounds" bound="codec::Json"}} codec::Json for {{ident}}{{render "struct:params"}} {
    type Value = {{render "struct:codecValue"}};

    fn format(value: &{{render "struct:codecValue"}}) -> codec::Result<codec::Node> {
        match value {
            {{#each variants}}
            {{render "union.variant:pattern"}} => codec::format_variant::<{{render "codec:form"}}>({{next (jsonName)}}, {{if type "payload" "&()"}}),
            {{/each}}
            {{#if open}}
            {{render "union:_self"}}::Unrecognized { number, data } => codec::format_unrecognized(*number, data),
            {{/if}}
            {{render "union:_markerArm"}}
        }
    }

    fn parse(json: &serde_json::Value) -> codec::Result<{{render "struct:codecValue"}}> {
        let variant = codec::Variant::of(json)?;
        match variant.name {
            {{#each variants}}
            {{next (jsonName)}} => variant.payload::<{{render "codec:form"}}>().map({{render "union.variant:maker"}}),
            {{/each}}
            {{#if open}}
            "$unknown" => variant.unrecognized().map(|(number, data)| {{render "union:_self"}}::Unrecognized { number, data }),
            {{/if}}
            name => Err(codec::CodecError::unknown("variant", name)),
        }
    }
}
{{/define}}

{{! In a generic, `Self` has the forms as its arguments. }}
{{#define "rust/union:_self"}}{{if typeParams (ident) "Self"}}{{/define}}

{{#define "rust/union:_markerArm"}}{{#if (render "struct:unusedParams")}}{{ident}}::_Marker(never, _) => match *never {},{{/if}}{{/define}}

{{#define "rust/union.variant:pattern"}}{{render "union:_self" decl}}::{{ident}}{{#if type}}(payload){{/if}}{{/define}}

{{#define "rust/union.variant:maker"}}{{#unless type}}|()| {{/unless}}{{render "union:_self" decl}}::{{ident}}{{/define}}

{{#define "rust/union:codecLints"}}
{{render "lint:deprecatedMembers" variants}}
{{render "lint:deprecatedTypes" variants}}
{{/define}}
