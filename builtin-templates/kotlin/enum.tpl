{{#define "kotlin/enum"}}
{{#if (gt (len members) 2000)}}
{{error "enum `" name "` has " (len members) " members, and a Kotlin class has room for about 2000" at=this hint="split it, or use its backing type instead, as with `@next(kotlin_alias=\"Int\")`"}}
{{/if}}
{{render "preamble"}}
{{render "codec:_annotation"}}
{{#if (or flags open)}}
{{render "enum:class"}}
{{else}}
{{render "enum:closed"}}
{{/if}}
{{/define}}

{{#define "kotlin/enum:closed"}}
enum class {{ident}}(val value: {{next memberType}}) {
    {{next members}}

    companion object {
        {{#with (render "list:compact" (where "aliasOf" members))}}
        {{this}}

        {{/with}}
        /** The member that has this value, or null if there is none. */
        fun fromValue(value: {{next memberType}}): {{ident}}? = entries.find { it.value == value }
        {{#if (hasCodec "binary json")}}

        {{render "codec:_functions"}}
        {{/if}}
    }
    {{#if (hasCodec "binary json")}}

    {{render "codec:_classes"}}
    {{/if}}
}{{next comment}}
{{/define}}

{{! Members that share a value are one object, so the later ones are in the companion. }}
{{#define "kotlin/enum.members"}}
{{render "list:compact" (if (or decl.flags decl.open) this (without "aliasOf" this))}}
{{/define}}

{{#define "kotlin/enum.member"}}
{{render "preamble"}}
{{#if aliasOf}}
val {{ident}}: {{ident decl}} = {{ident aliasOf}}{{next comment}}
{{else if (or decl.flags decl.open)}}
val {{ident}}: {{ident decl}} = {{ident decl}}({{next value}}){{next comment}}
{{else}}
{{ident}}({{next value}}){{if @last ";" ","}}{{next comment}}
{{/if}}
{{/define}}

{{! An enum class cannot hold a mix of flags or an unknown value; a value class can. }}
{{#define "kotlin/enum:class"}}
{{#let operators=(if flags (render "enum:flags") "")}}
@JvmInline
value class {{ident}}(val value: {{next memberType}}) {
    {{#if operators}}
    {{operators}}

    {{/if}}
    {{#unless (and (userSource "enum:flags") (matchRegex "\bfun toString\b" operators))}}
    {{render (if flags "enum:_flagNames" "enum:_name") own=(render "enum:_ownMembers")}}

    {{/unless}}
    companion object {
        {{next members}}
        {{#if (hasCodec "binary json")}}

        {{render "codec:_functions"}}
        {{/if}}
    }
    {{#if (hasCodec "binary json")}}

    {{render "codec:_classes"}}
    {{/if}}
}{{next comment}}
{{/let}}
{{/define}}

{{#define "kotlin/enum:flags"}}
{{#let name=(ident)}}
{{#if (eq (next memberType) "Byte" "Short")}}
{{need "kotlin.experimental.and"}}{{need "kotlin.experimental.inv"}}{{need "kotlin.experimental.or"}}
{{/if}}
operator fun contains(other: {{name}}): Boolean = (value and other.value) == other.value

fun isEmpty(): Boolean = this == {{next initial}}

infix fun or(other: {{name}}): {{name}} = {{name}}(value or other.value)

infix fun and(other: {{name}}): {{name}} = {{name}}(value and other.value)

infix fun without(other: {{name}}): {{name}} = {{name}}(value and other.value.inv())
{{/let}}
{{/define}}

{{#define "kotlin/enum:_name"}}
override fun toString(): String =
    when (this) {
        {{#each (without "aliasOf" members)}}
        {{render "enum.member:_value"}} -> {{render "enum.member:_text"}}
        {{/each}}
        else -> "{{replace "`" "" (ident)}}(value=$value)"
    }
{{/define}}

{{#define "kotlin/enum:_flagNames"}}
override fun toString(): String {
    val names = mutableListOf<String>()
    var rest = value.toLong()
    {{#with (without "aliasOf" (without "value.scalar" 0 members))}}
    val flags = listOf(
        {{#each this}}
        {{render "enum.member:_value"}} to {{render "enum.member:_text"}},
        {{/each}}
    )
    for ((flag, name) in flags) {
        val bits = flag.value.toLong()
        if (rest and bits != bits) continue
        names += name
        rest = rest xor bits
    }
    {{/with}}
    if (rest != 0L) names += rest{{#if memberType.isUnsigned}}.toULong(){{/if}}.toString()
    return names.joinToString("|").ifEmpty { {{#with (first (where "value.scalar" 0 members))}}{{render "enum.member:_text"}}{{else}}"0"{{/with}} }
}
{{/define}}

{{#define "kotlin/enum.member:_value"}}{{#if (render "enum.member:_isDeclared")}}{{ident}}{{else}}{{ident decl}}({{next value}}){{/if}}{{/define}}

{{#define "kotlin/enum.member:_text"}}"{{replace "`" "" (ident)}}"{{/define}}
