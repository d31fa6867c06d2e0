{{#define "meta/this"}}struct{{/define}}
{{head}}

{{render "frame"}}
