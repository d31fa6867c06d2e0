{{! Given the fields, or the one variant, of the class `@owner`. A data class would compare a ByteArray by identity. }}
{{#define "kotlin/equality"}}
{{#let class=(ident @owner)}}
{{#if this}}
override fun equals(other: Any?): Boolean =
    other is {{class}}{{render "equality:stars" @owner}} &&
        {{#each this separator=" &&"}}
        {{render "equality:test"}}
        {{/each}}

override fun hashCode(): Int =
    listOf<Any?>(
        {{#each this}}
        {{render "equality:hash"}},
        {{/each}}
    ).hashCode()

override fun toString(): String =
    "{{class}}(" +
        {{#each this}}
        "{{replace "`" "" (render "equality:name")}}={{render "equality:text"}}{{if @last ")" ", "}}"{{#unless @last}} +{{/unless}}
        {{/each}}
{{#if (render "equality:needsContent")}}

{{render "equality:content"}}
{{/if}}
{{else}}
override fun equals(other: Any?): Boolean = other is {{class}}{{render "equality:stars" @owner}}

override fun hashCode(): Int = 0

override fun toString(): String = "{{class}}()"
{{/if}}
{{/let}}
{{/define}}

{{#define "kotlin/equality:stars"}}
{{#if (and (eq block "struct") typeParams)}}<{{#each typeParams separator=", "}}*{{/each}}>{{/if}}
{{/define}}

{{! How values of a type compare: as an `array`, by the `content` that hides one, or else as they are. }}
{{#define "kotlin/type:equality"}}
{{#with resolved}}
{{#if (eq kind "bytes")}}
{{#if (eq (mapType) "ByteArray")}}array{{/if}}
{{else if (eq kind "optional")}}
{{render "type:equality" elemType}}
{{else if (and elemType (render "type:equality" elemType))}}
content
{{/if}}
{{/with}}
{{/define}}

{{#define "kotlin/equality:hasArrays"}}{{#each this}}{{render "type:equality" type}}{{/each}}{{/define}}
{{#define "kotlin/equality:needsContent"}}{{#each this}}{{#if (eq (render "type:equality" type) "content")}}true{{/if}}{{/each}}{{/define}}

{{#define "kotlin/equality:name"}}{{if (eq block "union.variant") "value" (ident)}}{{/define}}

{{#define "kotlin/equality:test"}}
{{#let name=(render "equality:name")}}
{{#let own=(if (eq name "other") "this.other" name)}}
{{#switch (render "type:equality" type)}}
{{#case "array"}}{{own}}.contentEquals(other.{{name}}){{/case}}
{{#case "content"}}contentOf({{own}}) == contentOf(other.{{name}}){{/case}}
{{else}}
{{#if type.resolved.isFloat}}{{own}}.equals(other.{{name}}){{else}}{{own}} == other.{{name}}{{/if}}
{{/switch}}
{{/let}}
{{/let}}
{{/define}}

{{#define "kotlin/equality:hash"}}
{{#switch (render "type:equality" type)}}
{{#case "array"}}{{render "equality:name"}}.contentHashCode(){{/case}}
{{#case "content"}}contentOf({{render "equality:name"}}){{/case}}
{{else}}
{{render "equality:name"}}
{{/switch}}
{{/define}}

{{! What stands for the value in a string template. }}
{{#define "kotlin/equality:text"}}
{{#let name=(render "equality:name")}}
{{#switch (render "type:equality" type)}}
{{#case "array"}}${{"{"}}{{name}}.contentToString()}{{/case}}
{{#case "content"}}${contentOf({{name}})}{{/case}}
{{else}}
${{name}}
{{/switch}}
{{/let}}
{{/define}}

{{#define "kotlin/equality:content"}}
/** The same value with lists in place of arrays, which compare by identity. */
private fun contentOf(value: Any?): Any? =
    when (value) {
        is ByteArray -> value.asList()
        is List<*> -> value.map { contentOf(it) }
        is Map<*, *> -> value.mapValues { contentOf(it.value) }
        else -> value
    }
{{/define}}

{{! An expression with a term for each of hundreds of fields would overflow the compiler's stack. }}
{{#define "kotlin/struct:wideMethods"}}
{{#if (gt (len fields) 2000)}}
{{error "struct `" name "` has " (len fields) " fields, and a Kotlin class has room for about 2000" at=this hint="gather some of them in other structs"}}
{{/if}}
override fun equals(other: Any?): Boolean = other is {{ident}}{{render "equality:stars"}} && content() == other.content()

override fun hashCode(): Int = content().hashCode()

override fun toString(): String = "{{ident}}${content()}"

private fun content(): Any? {
    val fields = mutableMapOf<String, Any?>()
    {{#each fields}}
    fields["{{replace "`" "" (ident)}}"] = this.{{ident}}
    {{/each}}
    return contentOf(fields)
}

{{render "equality:content"}}
{{/define}}
