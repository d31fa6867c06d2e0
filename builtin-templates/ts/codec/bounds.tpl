{{! As `codec:call`, for a wire with bounds. }}
{{#define "ts/codec:_bounded"}}
{{#let bounds=(concat @at ", " (byForm "codec.limits" M=(mapText "codec.bound" this.min) X=(mapText "codec.bound" this.max)))}}
{{#if (eq element.form "duration")}}
{{@codec}}.{{@op.verb}}BoundedDuration({{@op.cursor}}, {{#if @op.input}}{{@of}}, {{/if}}{{bounds}})
{{else if @op.writes}}
{{render "codec:call" element of=(concat @codec "." (byForm "codec.within") "(w, " @of ", " bounds ")")}}
{{else if (and (eq form "sized") (not @op.json))}}
({{@codec}}.peekLength(r, {{bounds}}), {{render "codec:call" element}})
{{else if element.element}}
{{render "codec:call" element of=(concat @codec (if key ".withinEntries" ".withinItems") "(r, " @of ", " bounds ")")}}
{{else}}
{{@codec}}.{{byForm "codec.within"}}(r, {{render "codec:call" element}}, {{bounds}})
{{/if}}
{{/let}}
{{/define}}
