{{#define "meta/this"}}interface{{/define}}
{{head}}

{{render "frame"}}
