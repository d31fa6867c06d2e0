{{#define "meta/this"}}folder{{/define}}
{{#define "meta/skip"}}{{#if (or package (render "isSingleFile"))}}true{{/if}}{{/define}}
{{head}}

{{next this}}
