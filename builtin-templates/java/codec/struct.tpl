{{#define "java/struct:_codec"}}
{{#if isNullable}}
{{render "struct:_nullableCodec" (first typeParams)}}
{{else}}
public static final class Codec_{{render "struct:params"}} extends {{render "runtime:_class" "StructCodec"}}<{{render "codec:_self"}}> {
    {{#paragraphs}}
    {{render "codec:_constructor" super=(concat (render "struct:_leastBits" (wire)) ", " (if (eq shape "tuple") (len fields) 0))}}

    {{#if (hasCodec "binary")}}
    {{render (if open "struct:_openBinary" "struct:_binary") (wire)}}

    {{render "struct:_deltas" (wire)}}
    {{/if}}

    {{#if (hasCodec "json")}}
    {{render "struct:_json" (wire)}}
    {{/if}}
    {{/paragraphs}}
}
{{/if}}
{{/define}}

{{#define "java/struct:_leastBits"}}{{leastBits}}{{#each leastParams}} + {{#if (gt times 1)}}{{times}}L * {{/if}}codecOf{{ident param}}.leastBits(){{/each}}{{/define}}

{{! Its parameter is the context. }}
{{#define "java/struct:_nullableCodec"}}
{{#let self=(render "codec:_self" decl) field=(ident (first decl.fields))}}
public static final class Codec_<{{ident}}> extends {{render "runtime:_class" "NullableCodec"}}<{{self}}, {{ident}}> {
    public Codec_({{render "codec:_parameters" (list this)}}) {
        super(codecOf{{ident}});
    }

    @Override
    protected {{self}} wrap({{ident}} inner) {
        var value = new {{self}}();
        value.{{field}} = inner;
        return value;
    }

    @Override
    protected {{ident}} unwrap({{self}} value) {
        return value.{{field}};
    }
}
{{/let}}
{{/define}}

{{! From here on, a struct's context is its `wire`. }}
{{#define "java/struct:_binary"}}
@Override
protected void write({{render "runtime:_class" "Writer"}} writer, {{render "codec:_self" decl}} value) {
    writer.enter();
    {{#each fields}}
    {{#with (render "struct.field:_method")}}
    writer.{{this}}({{next ../name}}, value.{{ident ..}}, {{../type.bits}});
    {{else}}
    {{render "struct.field:_codec"}}.write(writer, {{next name}}, value.{{ident}});
    {{/with}}
    {{/each}}
    writer.leave();
}

@Override
protected {{render "codec:_self" decl}} read({{render "runtime:_class" "Reader"}} reader) {
    reader.enter();
    var value = new {{render "codec:_self" decl}}();
    {{#each fields}}
    {{render "struct.field:_read" from="reader" reader="reader"}}
    {{/each}}
    reader.leave();
    return value;
}
{{/define}}

{{#define "java/struct:_openBinary"}}
{{#let open=(render "runtime:_class" "Open")}}
@Override
protected void write({{render "runtime:_class" "Writer"}} writer, {{render "codec:_self" decl}} value) {
    var fields = new {{open}}.FieldWriter(writer, value.{{ident unknown}});
    {{#each fields}}
    {{#with (render "struct.field:_method")}}
    fields.start({{../number}}, {{next ../name}}).{{this}}({{next ../name}}, value.{{ident ..}}, {{../type.bits}});
    {{else}}
    {{render "struct.field:_codec"}}.write(fields, {{number}}, {{next name}}, value.{{ident}});
    {{/with}}
    {{/each}}
    fields.finish();
}

@Override
protected {{render "codec:_self" decl}} read({{render "runtime:_class" "Reader"}} reader) {
    var fields = new {{open}}.FieldReader(reader, {{len fields}});
    {{render "struct:_start"}}
    while (fields.advance()) {
        switch (fields.number()) {
            {{#each fields}}
            case {{number}} -> {{render "struct.field:_read" from=(concat "fields, " @index) reader=(concat "fields.start(" @index ", " (next name) ")")}}
            {{/each}}
            default -> value.{{ident unknown}} = fields.keep(value.{{ident unknown}});
        }
    }
    {{#each fields}}
    {{#unless (or optional default)}}
    {{#if type.param}}{{render "struct.field:_codec"}}.require(fields, {{else}}fields.require({{/if}}{{@index}}, {{next name}});
    {{/unless}}
    {{/each}}
    return value;
}
{{/let}}
{{/define}}

{{! A value whose fields are what they are if the input leaves them out. }}
{{#define "java/struct:_start"}}
var value = new {{render "codec:_self" decl}}();
{{#each fields}}
{{#if (and (or optional type.param) (or default nativeDefault))}}
value.{{ident}} = null;
{{else if (and default nativeDefault)}}
value.{{ident}} = {{render "value:assigned" default mutable=true fields=(idents decl.fields)}};
{{/if}}
{{/each}}
{{/define}}

{{#define "java/struct.field:_codec"}}
{{render "codec:_of" (wire)}}{{#if delta}}.delta({{#each (lookup (wire decl) "deltas")}}{{#if (eq this ..)}}{{@index}}{{/if}}{{/each}}){{/if}}
{{/define}}

{{! The method of the reader and the writer for an integer that needs no codec. }}
{{#define "java/struct.field:_method"}}
{{#if (and type.isInteger (not delta) (ne (lookup (wire) "form") "bounded"))}}{{render "codec:_checkMapping" type}}{{byForm "methodOf"}}{{/if}}
{{/define}}

{{#define "java/struct.field:_read"}}
{{#let method=(render "struct.field:_method")}}
{{#if method}}
value.{{ident}} = {{#if (ne (next type) "long")}}({{next type}}) {{/if}}{{@reader}}.{{method}}({{next name}}, {{type.bits}});
{{else}}
value.{{ident}} = {{render "struct.field:_codec"}}.read({{@from}}, {{next name}});
{{/if}}
{{/let}}
{{/define}}

{{#define "java/struct:_deltas"}}
{{#if deltas}}
@Override
protected long[] deltas({{ident decl}} value) {
    return new long[] {{"{"}}{{#each deltas separator=", "}}value.{{ident}}{{/each}}};
}
{{/if}}
{{/define}}

{{#define "java/struct:_json"}}
{{#let json=(render "runtime:_class" "JsonFields") isTuple=(eq decl.shape "tuple")}}
@Override
protected void format({{json}} fields, {{render "codec:_self" decl}} value) {
    {{#each fields}}
    fields.put({{if isTuple (string index) (next (jsonName))}}, {{render "codec:_of" (wire)}}, value.{{ident}});
    {{/each}}
    {{#with unknown}}
    fields.putUnknown(value.{{ident}});
    {{/with}}
}

@Override
protected {{render "codec:_self" decl}} parse({{json}} fields) {
    {{render "struct:_start"}}
    {{#each fields}}
    {{#if isTuple}}
    value.{{ident}} = fields.get({{index}}, {{render "codec:_of" (wire)}});
    {{else}}
    value.{{ident}} = fields.get({{if decl.open number 0}}, {{next (jsonName)}}, {{render "codec:_of" (wire)}}{{#if (and default (not optional))}}, value.{{ident}}{{/if}});
    {{/if}}
    {{/each}}
    {{#with unknown}}
    value.{{ident}} = fields.getUnknown();
    {{/with}}
    return value;
}
{{/let}}
{{/define}}
