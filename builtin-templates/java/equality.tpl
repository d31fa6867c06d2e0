{{! How values of a type compare. A type parameter may stand for an array, so it counts as hiding one. }}
{{#define "java/type:equality"}}
{{#let declared=(next this)}}
{{#if (eq declared "boolean" "byte" "char" "short" "int" "long")}}
primitive
{{else if (eq declared "float" "double")}}
{{mapText "box" declared}}
{{else if (byType "brackets")}}
{{if (eq (byType "brackets") "[]") "array" "arrays"}}
{{else if (render "type:hidesArray")}}
content
{{else}}
object
{{/if}}
{{/let}}
{{/define}}

{{#define "java/type:hidesArray"}}
{{#if (or param (byType "brackets"))}}true{{else if elemType}}{{render "type:hidesArray" elemType}}{{/if}}
{{/define}}

{{! Each of these three is given a field or a variant. }}
{{#define "java/equality:test"}}
{{#let name=(render "equality:name") way=(render "type:equality" type)}}
{{#switch way}}
{{#case "primitive"}}{{name}} == that.{{name}}{{/case}}
{{#case "object"}}{{use "Objects"}}.equals({{name}}, that.{{name}}){{/case}}
{{#case "Float" "Double"}}{{way}}.compare({{name}}, that.{{name}}) == 0{{/case}}
{{#case "array"}}{{use "Arrays"}}.equals({{name}}, that.{{name}}){{/case}}
{{#case "arrays"}}{{use "Arrays"}}.deepEquals({{name}}, that.{{name}}){{/case}}
{{#case "content"}}{{use "Objects"}}.equals(contentOf({{name}}), contentOf(that.{{name}})){{/case}}
{{/switch}}
{{/let}}
{{/define}}

{{#define "java/equality:hash"}}
{{#switch (render "type:equality" type)}}
{{#case "array"}}Arrays.hashCode({{render "equality:name"}}){{/case}}
{{#case "arrays"}}Arrays.deepHashCode({{render "equality:name"}}){{/case}}
{{#case "content"}}contentOf({{render "equality:name"}}){{/case}}
{{else}}
{{render "equality:name"}}
{{/switch}}
{{/define}}

{{#define "java/equality:text"}}
{{#switch (render "type:equality" type)}}
{{#case "array"}}Arrays.toString({{render "equality:name"}}){{/case}}
{{#case "arrays"}}Arrays.deepToString({{render "equality:name"}}){{/case}}
{{#case "content"}}contentOf({{render "equality:name"}}){{/case}}
{{else}}
{{#if (and (eq type.kind "uint64") (eq (next type) "long"))}}Long.toUnsignedString({{render "equality:name"}}){{else}}{{render "equality:name"}}{{/if}}
{{/switch}}
{{/define}}

{{#define "java/equality:name"}}{{if (eq block "union.variant") "value" (ident)}}{{/define}}

{{#define "java/equality:content"}}
/** The same value with lists in place of arrays, which compare by identity. */
private static Object contentOf(Object value) {
    if (value instanceof {{use "Map"}}<?, ?> map) {
        var entries = new {{use "LinkedHashMap"}}<>();
        map.forEach((key, item) -> entries.put(key, contentOf(item)));
        return entries;
    }
    if (value instanceof {{use "List"}}<?> list) {
        return list.stream().map(item -> contentOf(item)).toList();
    }
    if (value != null && value.getClass().isArray()) {
        var items = new Object[java.lang.reflect.Array.getLength(value)];
        {{use "Arrays"}}.setAll(items, index -> contentOf(java.lang.reflect.Array.get(value, index)));
        return Arrays.asList(items);
    }
    return value;
}
{{/define}}

{{#define "java/equality:needsContent"}}
{{#each this}}{{#if (and type (not type.bits) (eq (render "type:equality" type) "content"))}}true{{/if}}{{/each}}
{{/define}}
