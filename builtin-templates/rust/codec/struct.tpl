{{#define "rust/struct:binary"}}
{{render "allow" (render (if open "struct:implLints" "struct:codecLints"))}}
{{render "layout:_skip"}}
impl{{render "struct:bounds" bound="codec::Binary"}} codec::Binary for {{ident}}{{render "struct:params"}} {
    type Value = {{render "struct:codecValue"}};
    const LEAST_BITS: u64 = {{render "struct:leastBits" (wire)}};

    {{#if open}}
    {{render "struct:_openBinary" (wire)}}
    {{else}}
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
    {{/if}}
}
{{/define}}

{{#define "rust/struct:_openBinary"}}
fn write(value: &Self::Value, writer: &mut codec::Writer) -> codec::Result<()> {
    let mut fields = codec::FieldWriter::start(writer, &value.{{ident unknown}})?;
    {{#each fields}}
    fields.field::<{{render "codec:form"}}>({{number}}, {{next name}}, &value.{{ident}})?;
    {{/each}}
    fields.finish()
}

fn read(reader: &mut codec::Reader<'_>) -> codec::Result<Self::Value> {
    let mut fields = codec::FieldReader::start(reader)?;
    let mut unknown = None;
    {{#each fields}}
    let mut field_{{number}} = None;
    {{/each}}
    {{#if fields}}
    while let Some(number) = fields.advance()? {
        match number {
            {{#each fields}}
            {{number}} => fields.field::<{{render "codec:form"}}>({{next name}}, &mut field_{{number}})?,
            {{/each}}
            _ => fields.keep(&mut unknown)?,
        }
    }
    {{else}}
    while fields.advance()?.is_some() {
        fields.keep(&mut unknown)?;
    }
    {{/if}}
    {{render "struct:parsed" (render "struct:literal" decl each="struct.field:_found" order=(flatten fields unknown) constructor=(if decl.typeParams (ident decl)))}}
}
{{/define}}

{{#define "rust/struct.field:_found"}}
{{#if isUnknown}}
unknown
{{else if (and default (not optional))}}
codec::found_or(field_{{number}}, {{render "closure" (next default owned=true form=false) of=default}})
{{else}}
codec::found::<{{render "codec:form"}}>({{next name}}, field_{{number}})?
{{/if}}
{{/define}}

{{! Their names give way to the schema's. }}
{{#define "rust/struct:_streams"}}
{{render "allow" (render "lint:deprecatedMembers" fields)}}
{{render "layout:_skip"}}
impl codec::Streamed for {{ident}} {
    fn deltas(&self) -> impl {{if (declares "IntoIterator") "std::iter::" ""}}IntoIterator<Item = i128> {
        [{{#each (lookup (wire) "deltas") separator=", "}}self.{{if (eq decl.shape "tuple") (string index) (ident)}}.into(){{/each}}]
    }
}
{{#each (list "Encoder" "Decoder")}}
{{#let name=(importAlias (concat (ident ..) this) (concat ../fullName " " this))}}

/// {{if @first "Writes" "Reads"}} a stream in which each [`{{ident ..}}`] holds its differences from the one before.
{{render "allow" (concat (if ../deprecated "deprecated" "") (if (includes "_" name) " non_camel_case_types" ""))}}
{{render "layout:_skip"}}
pub type {{name}} = codec::{{this}}<{{ident ..}}>;
{{/let}}
{{/each}}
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
            {{#if isUnknown}}
            codec::format_unknown(&value.{{ident}})?,
            {{else}}
            codec::format_field::<{{render "codec:form"}}>({{next (jsonName)}}, &{{render "struct.field:access"}})?,
            {{/if}}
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
        {{#let layout=(wire)}}
        {{#let value=(render "struct:literal" each=(if (eq shape "tuple") "struct.field:name" "struct.field:parse") order=(if (ne shape "tuple") (flatten layout.fields (where "isUnknown" fields))) constructor=(if typeParams (ident)))}}
        {{#if (and open layout.fields)}}
        let value = {{value}};
        if let Some(unknown) = &value.{{ident layout.unknown}} {
            {{#each layout.fields}}
            codec::check_known::<{{render "codec:form"}}>(unknown, {{number}}, {{next (jsonName)}}, &value.{{ident}})?;
            {{/each}}
        }
        Ok(value)
        {{else}}
        {{render "struct:parsed" value}}
        {{/if}}
        {{/let}}
        {{/let}}
    }
}
{{/define}}

{{#define "rust/struct:parsed"}}Ok({{this}}){{/define}}

{{#define "rust/struct.field:parse"}}
{{#if (eq decl.shape "tuple")}}
items.get::<{{render "codec:form"}}>({{index}})?
{{else if isUnknown}}
fields.unknown()?
{{else if (and default (not optional))}}
fields.get_or::<{{render "codec:form"}}>({{next (jsonName)}}, {{render "closure" (next default owned=true form=false) of=default}})?
{{else}}
fields.get::<{{render "codec:form"}}>({{next (jsonName)}})?
{{/if}}
{{/define}}
