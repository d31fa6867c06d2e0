{{#define "meta/this"}}folder{{/define}}
{{#define "meta/path"}}{{defaultPath}}{{/define}}
{{#define "meta/skip"}}{{#if package}}true{{/if}}{{/define}}
{{head}}

{{#paragraphs}}
{{or (render "folder:exports") "export {};"}}

{{#if (and (not parent) (codecs))}}
export { CodecError } from {{render "codec:path"}};
{{/if}}
{{/paragraphs}}
