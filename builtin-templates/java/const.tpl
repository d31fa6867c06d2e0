{{#define "java/consts"}}
{{#if (holds "array vector set map" this)}}
{{render "consts:limit"}}
{{/if}}
{{super}}
{{/define}}

{{! One method builds all of a class's collections, and the JVM gives a method 64 KiB. }}
{{#define "java/consts:limit"}}
{{#let sizes=(render "values:tally" (pluck "value" this))}}
{{#if (gt (len sizes) 5000)}}
{{error "the constants of this package hold " (len sizes) " values, and a Java class has room for about 5000" at=(first (where "type.elemType" this)) hint="spread them over several packages, or leave some out with `@next(available=\"!java\")`"}}
{{/if}}
{{/let}}
{{/define}}

{{! A dot for each value, at any depth. }}
{{#define "java/values:tally"}}
{{#each this}}.{{#if items}}{{render "values:tally" items}}{{else if entries}}{{render "values:tally" (flatten (pluck "key" entries) (pluck "value" entries))}}{{/if}}{{/each}}
{{/define}}

{{! An entry that prints the imports says so with `imported=true`; without them, names are spelt in full. }}
{{#define "java/const"}}
{{render "preamble"}}
{{render "suppression" (list type)}}
{{#if @imported}}
public static final {{next type}} {{ident}} = {{render "value:assigned" value}};{{next comment}}
{{else}}
public static final {{next type qualified=true}} {{ident}} = {{render "value:assigned" value qualified=true}};{{next comment}}
{{/if}}
{{/define}}
