{{#define "protobuf/reserved" doc="The reserved numbers and names of a message or enum"}}
{{#if (or reserved reservedRanges reservedNames)}}
{{#with (render (if (eq block "enum") "reserved:_values" "reserved:_tags"))}}
reserved {{this}};
{{/with}}
{{#each reservedRanges}}
reserved {{render "reserved:_range" owner=..}};
{{/each}}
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

{{#define "protobuf/reserved:_range"}}
{{#if (eq @owner.block "enum")}}
{{#if (and (le (first this) 0) (ge (last this) 0))}}
{{#each (list (if (lt (first this) 0) (concat (max (first this) -2147483648) " to -1")) (if (gt (last this) 0) (concat "1 to " (min (last this) 2147483647)))) separator=", "}}{{this}}{{/each}}
{{else}}
{{max (first this) -2147483648}} to {{min (last this) 2147483647}}
{{/if}}
{{else}}
{{#let raised=(if (render "decl:_isRaised" @owner) 1 0)}}{{add (first this) raised}} to {{min (add (last this) raised) 536870911}}{{/let}}
{{/if}}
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
{{#if (or (includes 0 (flatten reserved reservedRanges)) (where "number" 0 (if (eq block "union") variants fields)))}}true{{/if}}
{{/define}}
