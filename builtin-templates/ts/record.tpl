{{! Computed keys, since any other `__proto__` would set the prototype. }}
{{#define "ts/value:record"}}
{{#if entries}}{ {{#each entries separator=", "}}[{{if (render "type:_isTextKey" key.type.resolved) (next (string key.scalar)) (next key)}}]: {{next value}}{{/each}} }{{else}}{}{{/if}}
{{/define}}

{{#define "ts/type:_isRecord"}}{{#if (and keyType (matchRegex "^(\w+<)*Record<" @map.map))}}true{{/if}}{{/define}}

{{! The key of an object is a string or a number, so any other is held as its text. }}
{{#define "ts/type:_isTextKey"}}{{#if (eq (mapType (or decl.memberType this)) "boolean" "bigint")}}true{{/if}}{{/define}}

{{#define "ts/type"}}
{{#if (and keyType (render "type:_isRecord") (render "type:_isTextKey" keyType.resolved))}}
{{mapType key=(concat "`${" (next keyType) "}`")}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! A `Record` demands every member of an enum, and both booleans. It cannot see them in a cast or computed key. }}
{{#define "ts/value:_lacksKeys"}}
{{#if (render "type:_isRecord" type.resolved)}}
{{#with type.resolved.keyType.resolved}}
{{#if (eq kind "bool")}}
{{#if (lt (len (or ../entries (list))) 2)}}true{{/if}}
{{else if (eq kind "enum")}}
{{#if (or decl.flags decl.open (lt (len (or ../entries (list))) (len (without "aliasOf" decl.members))) (and @whileLoading (render "enum:mayLoadLater" decl)))}}true{{/if}}
{{/if}}
{{/with}}
{{/if}}
{{/define}}
