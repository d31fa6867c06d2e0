{{#define "meta/this"}}folder{{/define}}
{{#define "meta/path"}}{{defaultPath}}{{/define}}
{{#define "meta/skip"}}{{#if package}}true{{/if}}{{/define}}
{{#define "ts/folder:_hasBudgetPackage"}}{{#each children}}{{#if (eq (ident) "withBudget")}}true{{/if}}{{/each}}{{/define}}
{{head}}

{{#paragraphs}}
{{or (render "folder:exports") "export {};"}}

{{#if (and (not parent) (codecs))}}
{{! A package of that name keeps it. }}
export { CodecError{{#unless (render "folder:_hasBudgetPackage")}}, withBudget{{/unless}} } from {{render "codec:path"}};
{{/if}}
{{/paragraphs}}
