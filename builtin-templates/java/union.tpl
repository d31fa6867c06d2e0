{{#define "java/union"}}
{{render "preamble"}}
{{render "suppression" (pluck "type" variants)}}
{{render "codec:_annotations"}}
public sealed interface {{ident}}{{render "struct:params"}} {
    {{next variants}}
    {{#if open}}

    {{render "union:unrecognized"}}
    {{/if}}
    {{#if (render "equality:needsContent" variants)}}

    {{render "equality:content"}}
    {{/if}}
    {{render "codecs"}}
}{{next comment}}
{{/define}}

{{#define "java/union.variants"}}{{render "list:spaced"}}{{/define}}

{{#define "java/union.variant"}}
{{render "preamble"}}
{{#if (not type)}}
record {{ident}}{{render "struct:params" decl}}() implements {{ident decl}}{{render "struct:params" decl}} {}{{next comment}}
{{else if (eq (render "type:equality" type) "array" "arrays" "content")}}
record {{ident}}{{render "struct:params" decl}}({{render "union.variant:type"}} value) implements {{ident decl}}{{render "struct:params" decl}} {
    @Override
    public boolean equals(Object other) {
        return other instanceof {{ident}}{{render "class:_wildcards" decl}} that && {{render "equality:test"}};
    }

    @Override
    public int hashCode() {
        return {{use "Objects"}}.hash({{render "equality:hash"}});
    }

    @Override
    public String toString() {
        return "{{ident}}[value=" + {{render "equality:text"}} + "]";
    }
}{{next comment}}
{{else}}
record {{ident}}{{render "struct:params" decl}}({{render "union.variant:type"}} value) implements {{ident decl}}{{render "struct:params" decl}} {}{{next comment}}
{{/if}}
{{/define}}

{{! A variant is often named as a type, and then hides it. }}
{{#define "java/union.variant:type" doc="A variant's payload" when="type"}}
{{#if (or type.decl type.elemType)}}
{{next type hidden=(split " " (render "union:classes" decl))}}
{{else}}
{{next type}}
{{/if}}
{{/define}}

{{#define "java/union:classes"}}{{#each variants separator=" "}}{{ident}}{{/each}}{{#if open}} Unrecognized{{/if}}{{/define}}

{{#define "java/union:unrecognized"}}
{{#let class=(render "union:_unrecognizedName")}}
/** A variant that a later schema added. */
record {{class}}{{render "struct:params"}}(int number, byte[] payload) implements {{ident}}{{render "struct:params"}} {
    @Override
    public boolean equals(Object other) {
        return other instanceof {{class}}{{render "class:_wildcards"}} that && number == that.number && {{use "Arrays"}}.equals(payload, that.payload);
    }

    @Override
    public int hashCode() {
        return 31 * number + Arrays.hashCode(payload);
    }

    @Override
    public String toString() {
        return "{{class}}[number=" + number + ", payload=" + Arrays.toString(payload) + "]";
    }
}
{{/let}}
{{/define}}

{{#define "java/union:_unrecognizedName"}}Unrecognized{{#if (includes "Unrecognized" (idents (flatten this typeParams)))}}_{{/if}}{{/define}}
