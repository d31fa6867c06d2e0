{{#define "rust/struct:binary"}}
{{render "allow" (render "struct:codecLints")}}
{{render "layout:_skip"}}
impl{{render "struct:bounds" bound="codec::Binary"}} codec::Binary for {{ident}}{{render "struct:params"}} {
    type Value = {{render "struct:codecValue"}};
    const LEAST_BITS: u64 = {{render "struct:leastBits" (wire)}};

    fn write({{if fields "value" "_"}}: &Self::Value, writer: &mut codec::Writer) -> codec::Result<()> {
        writer.enter()?;
        {{#each (lookup (wire) "fields")}}
        writer.field::<{{render "codec:form"}}>({{next name}}, &{{render "struct.field:access"}})?;
        {{/each}}
        writer.leave();
        Ok(())
    }

    fn read(reader: &mut codec::Reader<'_>) -> codec::Result<Self::Value> {
        reader.enter()?;
        {{render "struct:read" constructor=(if typeParams (ident))}}
        reader.leave();
        Ok(value)
    }
}
{{/define}}

{{! Fields are read in the order of their numbers, which a tuple's literal cannot follow. }}
{{#define "rust/struct:read"}}
{{#if (eq shape "tuple")}}
{{#each (lookup (wire) "fields")}}
let {{ident}} = {{render "struct.field:read"}};
{{/each}}
let value = {{render "struct:literal" each="struct.field:name"}};
{{else}}
let value = {{render "struct:literal" each="struct.field:read" order=(lookup (wire) "fields")}};
{{/if}}
{{/define}}

{{#define "rust/struct.field:read"}}reader.field::<{{render "codec:form"}}>({{next name}})?{{/define}}

{{#define "rust/struct.field:access"}}value.{{if (eq decl.shape "tuple") (string index) (ident)}}{{/define}}

{{#define "rust/struct:codecValue"}}
{{#if typeParams}}{{ident}}<{{#each typeParams separator=", "}}{{ident}}::Value{{/each}}>{{else}}Self{{/if}}
{{/define}}

{{#define "rust/struct:leastBits"}}
{{#if leastParams}}
codec::least_bits({{leastBits}}, &[{{#each leastParams separator=", "}}({{times}}, {{ident param}}::LEAST_BITS){{/each}}])
{{else}}
{{leastBits}}
{{/if}}
{{/define}}

{{#define "rust/struct:codecLints"}}
{{render "lint:deprecatedMembers" fields}}
{{render "lint:deprecatedTypes" fields}}
{{/define}}

{{#define "rust/struct:json"}}
{{render "allow" (render "struct:implLints")}}
{{render "layout:_skip"}}
impl{{render "struct:bounds" bound="codec::Json"}} codec::Json for {{ident}}{{render "struct:params"}} {
    type Value = {{render "struct:codecValue"}};

    fn format({{if fields "value" "_"}}: &Self::Value) -> codec::Result<codec::Node> {
        {{#if (eq shape "tuple")}}
        Ok(codec::Node::Array(vec![
            {{#each fields}}
            codec::format_item::<{{render "codec:form"}}>({{index}}, &{{render "struct.field:access"}})?,
            {{/each}}
        ]))
        {{else if fields}}
        Ok(codec::Node::object([
            {{#each fields}}
            codec::format_field::<{{render "codec:form"}}>({{next (jsonName)}}, &{{render "struct.field:access"}})?,
            {{/each}}
        ]))
        {{else}}
        Ok(codec::Node::object([]))
        {{/if}}
    }

    fn parse(json: &serde_json::Value) -> codec::Result<Self::Value> {
        {{#if (eq shape "tuple")}}
        let items = codec::Items::exactly({{len fields}}, json)?;
        {{else}}
        {{#if fields}}let fields = {{/if}}codec::Fields::of(json)?;
        {{/if}}
        {{#if (eq shape "tuple")}}
        {{#each (lookup (wire) "fields")}}
        let {{ident}} = {{render "struct.field:parse"}};
        {{/each}}
        {{/if}}
        {{render "struct:parsed" (render "struct:literal" each=(if (eq shape "tuple") "struct.field:name" "struct.field:parse") order=(if (ne shape "tuple") (lookup (wire) "fields")) constructor=(if typeParams (ident)))}}
    }
}
{{/define}}

{{#define "rust/struct:parsed"}}Ok({{this}}){{/define}}

{{#define "rust/struct.field:parse"}}
{{#if (eq decl.shape "tuple")}}
items.get::<{{render "codec:form"}}>({{index}})?
{{else if (and default (not optional))}}
fields.get_or::<{{render "codec:form"}}>({{next (jsonName)}}, {{render "closure" (next default owned=true form=false) of=default}})?
{{else}}
fields.get::<{{render "codec:form"}}>({{next (jsonName)}})?
{{/if}}
{{/define}}
