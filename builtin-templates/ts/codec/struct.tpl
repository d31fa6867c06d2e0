{{#define "ts/struct:pack"}}
{{#if open}}
{{render "struct:_packOpen"}}
{{else}}
{{@codec}}.enter(w, value, at);
{{#each (lookup (wire) "fields")}}
{{render "struct.field:_pack"}};
{{/each}}
{{@codec}}.endStruct(w);
{{/if}}
{{/define}}

{{#define "ts/struct.field:_pack"}}
{{render "codec:call" (wire) of=(concat "value." (ident)) at=(next name) delta=(and delta this)}}
{{/define}}

{{#define "ts/struct:unpack"}}
{{#if open}}
{{render "struct:_unpackOpen"}}
{{else}}
{{@codec}}.openStruct(r, at);
{{render "struct:_read" close=(concat @codec ".closeStruct") read="struct.field:unpack"}}
{{/if}}
{{/define}}

{{! Fields are read in the order of their numbers, in both formats. }}
{{#define "ts/struct:_read"}}
{{#if (eq @map.structs "interface")}}
{{render "struct:literal" (lookup (wire) "fields")}}
{{else if (render "struct:_takesObject")}}
{{render "struct:literal" (lookup (wire) "fields") class=(ref)}}
{{else if (render "struct:canBuildInOrder")}}
{{render "struct:build"}}
{{else}}
{{#each (lookup (wire) "fields")}}
const {{render "struct.field:local"}} = {{render @read}};
{{/each}}
{{render "struct:build" read="struct.field:local"}}
{{/if}}
{{/define}}

{{#define "ts/struct.field:unpack"}}{{render "codec:call" (wire) at=(next name) delta=(and delta this)}}{{/define}}

{{#define "ts/struct.field:local"}}{{#if isUnknown}}$unknown{{else}}f{{number}}{{/if}}{{/define}}

{{! Whether the wire has the constructor's fields first, and all in the order in which they are set. }}
{{#define "ts/struct:canBuildInOrder"}}
{{#let built=(flatten (where "required" fields) (without "required" fields))}}
{{#if (eq (join " " (pluck "number" built)) (join " " (pluck "number" (lookup (wire) "fields"))))}}true{{/if}}
{{/let}}
{{/define}}

{{#define "ts/struct:writeJson"}}
{{@codec}}.enter(w, value, at);
{{#let close=(concat "return " @codec (if (eq shape "tuple") ".closeTuple" ".closeObject") "(w, [")}}
{{render "brackets" (render "struct:jsonFields") before=close after="]);"}}
{{/let}}
{{/define}}

{{#define "ts/struct:jsonFields"}}
{{#each fields separator=","}}
{{#if isUnknown}}
["$unknown", {{@codec}}.formatUnknownFields(w, value.{{ident}})]
{{else if (eq decl.shape "tuple")}}
{{render "codec:call" (wire) of=(concat "value." (ident)) at=(string index)}}
{{else}}
[{{next (jsonName)}}, {{render "codec:call" (wire) of=(concat "value." (ident)) at=(next (jsonName))}}]
{{/if}}
{{/each}}
{{/define}}

{{#define "ts/struct:readJson"}}
{{#if open}}
{{render "struct:_readJsonOpen"}}
{{else}}
{{#if (eq shape "tuple")}}
const fields = {{@codec}}.openTuple(r, json, at, {{len fields}});
{{else}}
{{#if fields}}const fields = {{/if}}{{@codec}}.openObject(r, json, at);
{{/if}}
{{render "struct:_read" close=(concat @codec ".leave") read="struct.field:readJson"}}
{{/if}}
{{/define}}

{{! A default may go into a variable, where an empty set or map would not know its type. }}
{{#define "ts/struct.field:readJson"}}
{{#let name=(next (jsonName))}}
{{#if (eq decl.shape "tuple")}}
{{render "codec:call" (wire) of=(concat "fields[" index "]") at=(string index)}}
{{else if (and default (not optional))}}
fields.has({{name}}) ? {{render "codec:call" (wire) of=(concat "fields.get(" name ")") at=name}} : {{#if (holds "set map" type)}}{{render "type:cast" type code=(next default)}}{{else}}{{next default}}{{/if}}
{{else}}
{{render "codec:call" (wire) of=(concat "fields.get(" name ")") at=name}}
{{/if}}
{{/let}}
{{/define}}

{{! These two return the value through `close=`. `read=` names the block that gives a field, and `class=` what takes the object. }}
{{#define "ts/struct:literal"}}
{{#if this}}
return {{@close}}(r, {{#if @class}}new {{@class}}({{/if}}{
  {{#each this}}
  {{ident}}: {{render @read}},
  {{/each}}
}{{#if @class}}){{/if}});
{{else}}
return {{@close}}(r, {});
{{/if}}
{{/define}}

{{#define "ts/struct:build"}}
{{#if (without "required" fields)}}
{{render "brackets" (render "struct:arguments") before=(concat (render "struct:variable") " = new " (ref) "(") after=");"}}
{{#each (without "required" fields)}}
value.{{ident}} = {{render @read}};
{{/each}}
return {{@close}}(r, value);
{{else}}
{{render "brackets" (render "struct:arguments") before=(concat "return " @close "(r, new " (ref) "(") after="));"}}
{{/if}}
{{/define}}

{{#define "ts/struct:arguments"}}
{{#each (where "required" fields) separator=","}}
{{render @read}}
{{/each}}
{{/define}}

{{! The constructor may not tell all of a generic's arguments. }}
{{#define "ts/struct:variable"}}const value{{#if typeParams}}: {{next type}}{{/if}}{{/define}}
