{{#define "meta/this"}}union{{/define}}
{{head}}

{{render "frame"}}
