{{#define "ts/frame"}}
{{#paragraphs}}
{{#if (or doc deprecated)}}
{{render "jsdoc" tags="@module"}}
{{/if}}
{{trim (next comment)}}

{{next imports}}

{{next decls}}

{{#unless (or (render "frame:isModule") (and (eq block "package") folder.children))}}
export {};
{{/unless}}
{{/paragraphs}}
{{/define}}

{{! Whether the declarations export something; a file that does not is a script. }}
{{#define "ts/frame:isModule"}}{{#if decls.list}}true{{/if}}{{/define}}

{{! Enums come first, since constants read them as the module loads. }}
{{#define "ts/decls"}}
{{#paragraphs}}
{{next enums}}

{{next aliases}}

{{next consts}}

{{next structs}}

{{next unions}}

{{next interfaces}}

{{#if (codecs)}}
{{render "codecs"}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{! The doc, the deprecation and the lines of `tags=`, as one comment. }}
{{#define "ts/jsdoc"}}
{{#if (or deprecated @tags)}}
{{#let text=(render "jsdoc:text")}}
{{render "doc" (dict "text" text "lines" (findRegex "(?<=^|\n).*" text))}}
{{/let}}
{{else}}
{{next doc}}
{{/if}}
{{/define}}

{{#define "ts/jsdoc:text"}}
{{#paragraphs}}
{{render "jsdoc:_prose" doc.text}}

{{#if deprecated}}
@deprecated{{render "deprecated" deprecated}}
{{/if}}
{{@tags}}
{{/paragraphs}}
{{/define}}

{{! A schema's text. A fence that it leaves open is escaped, as it would hide the tags after it from TypeScript 7. }}
{{#define "ts/jsdoc:_prose"}}
{{#if (eq (rem (len (findRegex "`{3,}" this)) 2) 1)}}{{replaceRegex "(?<=`)`" "\`" this}}{{else}}{{this}}{{/if}}
{{/define}}

{{! It brings its own space. }}
{{#define "ts/deprecated"}}{{#if since}} Since {{render "jsdoc:_prose" since}}{{if message ":" "."}}{{/if}}{{#if message}} {{render "jsdoc:_prose" message}}{{/if}}{{/define}}

{{! All that is said of a member, after its name. It brings its own space. }}
{{#define "ts/member:note"}}
{{#let about=(render "jsdoc:_prose" doc.text) remark=(render "jsdoc:_prose" comment.text)}}
{{#if doc}} {{about}}{{/if}}{{#if comment}} {{#if doc}}({{remark}}){{else}}{{remark}}{{/if}}{{/if}}{{#if deprecated}} Deprecated{{if deprecated.message ":" "."}}{{render "deprecated" deprecated}}{{/if}}
{{/let}}
{{/define}}

{{! `code` as a value of the type. }}
{{#define "ts/type:cast"}}{{@code}} as {{next this}}{{/define}}
