{{#define "meta/this"}}enum{{/define}}
{{head}}

{{render "frame"}}
