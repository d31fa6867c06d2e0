{{#define "meta/this"}}folder{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/path"}}{{defaultPath}}{{/define}}
{{#define "meta/skip"}}{{#if package}}true{{/if}}{{/define}}
{{head}}
