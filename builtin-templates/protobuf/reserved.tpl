{{#define "protobuf/reserved" doc="The reserved numbers and names of a message or enum"}}
{{#if (or reserved reservedNames)}}
{{#with (render (if (eq block "enum") "reserved:_values" "reserved:_tags"))}}
reserved {{this}};
{{/with}}
{{#with (render "reserved:_names")}}
reserved {{this}};
{{/with}}
{{/if}}
{{/define}}

{{#define "protobuf/reserved:_tags"}}
{{#let raised=(render "decl:_isRaised")}}
{{#each reserved separator=", "}}{{if raised (add this 1) this}}{{/each}}
{{/let}}
{{/define}}

{{! 0 always has a member here. }}
{{#define "protobuf/reserved:_values"}}
{{#each reserved separator=", "}}{{#if (and (ne this 0) (le this 2147483647) (ge this -2147483648))}}{{this}}{{/if}}{{/each}}
{{/define}}

{{! A name that a change of case gives to a member of today cannot be reserved. }}
{{#define "protobuf/reserved:_names"}}
{{#let isEnum=(eq block "enum") owner=this}}
{{#let taken=(if isEnum (flatten (idents members) (list (render "enum:zero"))) (idents (if (eq block "union") variants fields)))}}
{{#each (uniq (split " " (render "reserved:_spellings" prefix=(if isEnum (snakeCase owner))))) separator=", "}}
{{~#if (and (matchRegex "^[A-Za-z_]\w*$" this) (not (includes this taken)))}}"{{this}}"{{/if~}}
{{/each}}
{{/let}}
{{/let}}
{{/define}}

{{#define "protobuf/reserved:_spellings"}}
{{#each reservedNames separator=" "}}{{if @prefix (upper (concat @prefix "_" (snakeCase this))) (snakeCase this)}}{{/each}}
{{/define}}

{{! Tags start at 1, so a type that uses number 0, or once did, has all of its own raised. }}
{{#define "protobuf/decl:_isRaised"}}
{{#if (or (includes 0 reserved) (where "number" 0 (if (eq block "union") variants fields)))}}true{{/if}}
{{/define}}
