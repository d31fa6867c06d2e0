{{#define "kotlin/union"}}
{{render "preamble"}}
{{render "codec:_annotation"}}
sealed interface {{ident}}{{#if typeParams}}<{{#each typeParams separator=", "}}out {{next this}}{{/each}}>{{/if}} {
    {{next variants}}
    {{#if open}}

    {{render "union:unrecognized"}}
    {{/if}}
    {{#if (hasCodec "binary json")}}

    {{render "codecs"}}
    {{/if}}
}{{next comment}}
{{/define}}

{{#define "kotlin/union.variants"}}{{render "list:compact"}}{{/define}}

{{#define "kotlin/union.variant"}}
{{render "preamble"}}
{{#if type}}
data class {{ident}}{{#with (render "union.variant:_params")}}<{{this}}>{{/with}}(val value: {{render "union.variant:type"}}) : {{render "union:_supertype" decl of=type}}{{#if (render "type:equality" type)}}{{render "class:body" (render "equality" (list this) owner=this)}}{{/if}}{{next comment}}
{{else}}
data object {{ident}} : {{render "union:_supertype" decl of=null}}{{next comment}}
{{/if}}
{{/define}}

{{! A variant has only the parameters that it uses, so that `Result.Ok(1)` needs no type for the error. }}
{{#define "kotlin/union.variant:_params"}}
{{#each decl.typeParams separator=", "}}{{#if (render "type:_uses" ../type param=this)}}{{ident}}{{/if}}{{/each}}
{{/define}}

{{#define "kotlin/union:_supertype"}}
{{ident}}{{#if typeParams}}<{{#each typeParams separator=", "}}{{if (and @of (render "type:_uses" @of param=this)) (ident) (render "class:_standard" "Nothing" hidden=(idents ../variants))}}{{/each}}>{{/if}}
{{/define}}

{{#define "kotlin/type:_uses"}}
{{#if (eq param @param)}}true{{else}}{{#each (flatten args (where "kind" (list keyType elemType)))}}{{render "type:_uses"}}{{/each}}{{/if}}
{{/define}}

{{! A variant is often named as a type, and then hides it. }}
{{#define "kotlin/union.variant:type" doc="A variant's payload" when="type"}}
{{#if (or type.decl type.elemType)}}
{{next type hidden=(split " " (render "union:classes" decl))}}
{{else}}
{{next type}}
{{/if}}
{{/define}}

{{#define "kotlin/union:classes"}}{{#each variants separator=" "}}{{ident}}{{/each}}{{#if open}} Unrecognized{{/if}}{{/define}}

{{#define "kotlin/union:unrecognized"}}
{{#let class=(render "union:_unrecognizedName")}}
/** A variant that a later schema added. */
data class {{class}}(val number: Int, val payload: ByteArray) : {{render "union:_supertype" of=null}} {
    override fun equals(other: Any?): Boolean =
        other is {{class}} && number == other.number && payload.contentEquals(other.payload)

    override fun hashCode(): Int = 31 * number + payload.contentHashCode()

    override fun toString(): String = "{{class}}(number=$number, payload=${payload.contentToString()})"
}
{{/let}}
{{/define}}

{{#define "kotlin/union:_unrecognizedName"}}Unrecognized{{#if (includes "Unrecognized" (idents (flatten this typeParams)))}}_{{/if}}{{/define}}
