{{#define "java/union:_codec"}}
{{#let self=(render "codec:_self") variant=(render "runtime:_class" "Variant") params=(render "struct:params") unknown=(render "union:_unrecognizedName")}}
final class Codec_{{params}} extends {{render "runtime:_class" "UnionCodec"}}<{{self}}> {
    {{render "codec:_constructor" super=(string isResult)}}

    @Override
    protected void put({{variant}} variant, {{self}} value) {
        {{#each variants}}
        {{#if type}}
        if (value instanceof {{ident}}{{params}} held) variant.put({{render "union.variant:_label"}}, {{render "codec:_of" (wire)}}, held.value());
        {{else}}
        if (value instanceof {{ident}}{{params}}) variant.put({{render "union.variant:_label"}}, nothing(), null);
        {{/if}}
        {{/each}}
        {{#if open}}
        if (value instanceof {{unknown}}{{params}} held) variant.putUnknown(held.number(), held.payload());
        {{/if}}
    }

    @Override
    protected {{self}} get({{variant}} variant) {
        {{#each variants}}
        {{#if type}}
        if (variant.is({{render "union.variant:_label"}})) return new {{ident}}{{if params "<>" ""}}(variant.get({{render "codec:_of" (wire)}}));
        {{else}}
        if (variant.is({{render "union.variant:_label"}})) return variant.getEmpty(new {{ident}}{{if params "<>" ""}}());
        {{/if}}
        {{/each}}
        {{#if open}}
        return variant.getUnknown((number, payload) -> new {{unknown}}{{if params "<>" ""}}(number, payload));
        {{else}}
        throw variant.unknown();
        {{/if}}
    }
}
{{/let}}
{{/define}}

{{#define "java/union.variant:_label"}}{{number}}, {{next name}}, {{next (jsonName)}}{{/define}}
