{{! KDoc has no place for a package's documentation. }}
{{#define "kotlin/doc"}}{{#if @plain}}{{lineComment text}}{{else}}{{super}}{{/if}}{{/define}}

{{! All that stands above a declaration or member. }}
{{#define "kotlin/preamble"}}
{{#if (eq block "interface.method")}}
{{render "interface.method:doc"}}
{{else}}
{{next doc}}
{{/if}}
{{#with deprecated}}
@Deprecated({{next (or message "Deprecated in the schema.")}})
{{/with}}
{{/define}}

{{#define "kotlin/interface.method:doc"}}
{{#let text=(next doc) tags=(render "kdoc:parameters" params)}}
{{#if tags}}
/**
{{#if text}}
 *{{render "kdoc:inside" text}}
 *
{{/if}}
{{tags}}
 */
{{else}}
{{text}}
{{/if}}
{{/let}}
{{/define}}

{{#define "kotlin/kdoc:parameters"}}
{{#each this}}
{{#if (or doc.text comment.text deprecated)}}
 * @param {{ident}}{{render "kdoc:inside" (next doc)}}{{render "kdoc:inside" (docComment (or comment.text ""))}}{{#with deprecated}} Deprecated{{if message ":" "."}}{{render "kdoc:inside" (docComment (or message ""))}}{{/with}}
{{/if}}
{{/each}}
{{/define}}

{{! A doc comment without its ends. }}
{{#define "kotlin/kdoc:inside"}}{{docInside this}}{{/define}}
