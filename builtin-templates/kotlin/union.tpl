{{#define "kotlin/union"}}
{{render "preamble"}}
sealed interface {{ident}} {
    {{next variants}}
    {{#if open}}

    {{render "union:unrecognized"}}
    {{/if}}
}{{next comment}}
{{/define}}

{{#define "kotlin/union.variants"}}{{render "list:compact"}}{{/define}}

{{#define "kotlin/union.variant"}}
{{render "preamble"}}
{{#if type}}
data class {{ident}}(val value: {{render "union.variant:type"}}) : {{ident decl}}{{#if (render "type:equality" type)}}{{render "class:body" (render "equality" (list this) owner=this)}}{{/if}}{{next comment}}
{{else}}
data object {{ident}} : {{ident decl}}{{next comment}}
{{/if}}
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
{{#let class=(if (eq (ident) "Unrecognized") "Unrecognized_" "Unrecognized")}}
/** A variant that a later schema added. */
data class {{class}}(val number: Int, val payload: ByteArray) : {{ident}} {
    override fun equals(other: Any?): Boolean =
        other is {{class}} && number == other.number && payload.contentEquals(other.payload)

    override fun hashCode(): Int = 31 * number + payload.contentHashCode()

    override fun toString(): String = "{{class}}(number=$number, payload=${payload.contentToString()})"
}
{{/let}}
{{/define}}
