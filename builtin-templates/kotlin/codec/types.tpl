{{! Each `_codec` block is the base class of a `Codec_`, and its body. }}
{{#define "kotlin/struct:_codec"}}
{{#let self=(render "codec:_self") values=(if isNullable "" (render "runtime:_class" "Values")) layout=(wire)}}
{{#if isNullable}}
{{render "runtime:_class" "NullableCodec"}}<{{self}}, {{ident (first typeParams)}}>(of{{ident (first typeParams)}}, { {{ident}}(it) }, { it.{{ident (first fields)}} })
{{else}}
{{#let all=(flatten layout.fields (where "isUnknown" fields))}}
{{render "runtime:_class" (if open "OpenStructCodec" "StructCodec")}}<{{self}}>({{render "struct:_traits"}}) {
    {{render "codec:_describe" layout.fields}}

    {{enclose (concat "override fun split(value: " self "): " values " = valuesOf(") ")" (render "fields:_values" all) width=112}}

    {{#if (render "struct:isWide")}}
    override fun join(values: {{values}}): {{self}} = {{self}}().also {
        {{#each all}}
        it.{{ident}} = {{render "struct.field:_taken" at=@index}}
        {{/each}}
    }
    {{else}}
    {{enclose (concat "override fun join(values: " values "): " self " = " (ident) "(") ")" (render "fields:_arguments" all) width=112}}
    {{/if}}
}
{{/let}}
{{/if}}
{{/let}}
{{/define}}

{{#define "kotlin/struct:_traits"}}
{{#each (list (if open "" (render "struct:_leastBits" (wire))) (if typeParams "isGeneric = true") (if (eq shape "tuple") "isTuple = true")) separator=", "}}{{this}}{{/each}}
{{/define}}

{{#define "kotlin/struct:_leastBits"}}{{leastBits}}{{#each leastParams}} + {{#if (gt times 1)}}{{times}} * {{/if}}of{{ident param}}.leastBits(){{/each}}{{/define}}

{{! Given fields or variants. }}
{{#define "kotlin/codec:_describe"}}
override fun {{render "runtime:_class" "Members"}}.describe() {{#unless this}}{}{{else}}{
    {{#each this}}
    {{render "member:_described"}}
    {{/each}}
}{{/unless}}
{{/define}}

{{#define "kotlin/member:_described"}}
{{#let isField=(eq block "struct.field")}}
add{{#if (and isField delta)}}Delta{{/if}}({{if (and isField (not decl.open)) 0 number}}, {{next name}}, {{if type (render "codec:_of" (wire)) "unit()"}}{{#if (ne (jsonName) name)}}, {{next (jsonName)}}{{/if}}{{#if (and isField default (not optional))}}, hasDefault = true{{/if}})
{{/let}}
{{/define}}

{{#define "kotlin/fields:_values"}}
{{#each this}}
value.{{ident}},
{{/each}}
{{/define}}

{{#define "kotlin/fields:_arguments"}}
{{#each this}}
{{ident}} = {{render "struct.field:_taken" at=@index}},
{{/each}}
{{/define}}

{{#define "kotlin/struct.field:_taken"}}
{{#if (and default (not optional))}}if (values.has({{@at}})) values[{{@at}}] else {{next default}}{{else}}values[{{@at}}]{{/if}}
{{/define}}

{{#define "kotlin/union:_codec"}}
{{#let self=(render "codec:_self") values=(render "runtime:_class" "Values") unknown=(render "union:_unrecognizedName")}}
{{#if isResult}}{{render "runtime:_class" "ResultCodec"}}<{{self}}>(){{else}}{{render "runtime:_class" "UnionCodec"}}<{{self}}>({{#each (list (if typeParams "isGeneric = true") (if open "isOpen = true")) separator=", "}}{{this}}{{/each}}){{/if}} {
    {{render "codec:_describe" (sort variants by="number")}}

    override fun split(value: {{self}}): {{values}} = when (value) {
        {{#each variants}}
        is {{ident}} -> valuesOf({{number}}, {{if type "value.value" (render "class:_standard" "Unit")}})
        {{/each}}
        {{#if open}}
        is {{unknown}} -> valuesOf(-1, value.number, value.payload)
        {{/if}}
    }

    override fun join(number: Int, values: {{values}}): {{self}} = when (number) {
        {{#each variants}}
        {{if (and @last (not decl.open)) "else" number}} -> {{ident}}{{#if type}}{{#with (render "union.variant:_params")}}<{{this}}>{{/with}}(values[0]){{/if}}
        {{/each}}
        {{#if open}}
        else -> {{unknown}}(values[0], values[1])
        {{/if}}
    }
}
{{/let}}
{{/define}}

{{#define "kotlin/enum:_codec"}}
{{#let layout=(wire) backing=(next memberType)}}
{{render "codec:_checkMapping" memberType}}
{{#if flags}}
{{render "runtime:_class" "FlagsCodec"}}<{{ident}}>({{layout.bits}}, { {{render "enum:_code" isUnsigned=(eq layout.bits memberType.bits)}} }, { {{render "enum:_ofCode"}} })
{{else}}
{{#if open}}
{{render "runtime:_class" "OpenEnumCodec"}}<{{ident}}>({{layout.bits}}, {{string layout.signed}}, { {{render "enum:_code"}} }, { {{render "enum:_ofCode"}} }) {
{{else if memberType.isInteger}}
{{render "runtime:_class" "ClosedEnumCodec"}}<{{ident}}>({{layout.bits}}, {{string layout.signed}}, { {{render "enum:_code"}} }) {
{{else}}
{{render "runtime:_class" "ListedEnumCodec"}}<{{ident}}>({{layout.bits}}, { it.value }) {
{{/if}}
    override fun describe() {
        {{#each members}}
        member({{next (jsonName)}}, {{ident}})
        {{/each}}
    }
}
{{/if}}
{{/let}}
{{/define}}

{{! With `@isUnsigned`, the sign is one more flag. }}
{{#define "kotlin/enum:_code"}}
{{#let backing=(next memberType)}}
it.value{{#if (and @isUnsigned (eq backing "Byte" "Short" "Int"))}}.toU{{backing}}(){{/if}}{{#if (ne backing "Long")}}.toLong(){{/if}}
{{/let}}
{{/define}}

{{#define "kotlin/enum:_ofCode"}}{{ident}}(it{{#if (ne (next memberType) "Long")}}.to{{next memberType}}(){{/if}}){{/define}}
