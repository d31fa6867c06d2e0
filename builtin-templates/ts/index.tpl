{{#define "meta/this"}}folder{{/define}}
{{#define "meta/path"}}{{defaultPath}}{{/define}}
{{#define "meta/skip"}}{{#if package}}true{{/if}}{{/define}}
{{head}}

{{or (render "folder:exports") "export {};"}}
