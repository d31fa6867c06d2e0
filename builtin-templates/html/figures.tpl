{{#define "html/figures:_both"}}
{{#let sample=(if (not typeParams) (render "sample"))}}
{{#if (or sample @bits)}}
<div class="figures">
  {{sample}}
  {{@bits}}
</div>
{{/if}}
{{/let}}
{{/define}}

{{#define "html/sample" doc="A value of a struct or union, in JSON"}}
{{#with (sampleJson)}}
<figure>
  <figcaption>Sample JSON</figcaption>
  <pre><code>{{replaceRegex "\n" "&#10;" (replaceRegex "(&quot;.*?&quot;):" "<b>$1</b>:" (escapeHtml this))}}</code></pre>
</figure>
{{/with}}
{{/define}}

{{#define "html/bits" doc="The picture of a plain struct's bits"}}
<figure>
  <figcaption>Bits, from the first</figcaption>
  <div class="bits">
    {{#each (list 0 8 16 24)}}
    <small>{{this}}</small>
    {{/each}}
    {{#each (bitLayout 32 this)}}
    {{render "piece:_one"}}
    {{/each}}
  </div>
</figure>
{{/define}}

{{#define "html/piece:_one"}}
{{#let size=(if bits (concat bits (if (eq bits 1) " bit" " bits")) "varies") place=(concat "--span:" (or span (sub 32 column)))}}
{{#if field}}
<a class="hue{{rem field.index 6}}{{#unless span}} varies{{/unless}}" style="{{place}}" href="#{{render "anchor:_name" field}}" title="{{field.name}}: {{size}}">{{#if (or (not span) (gt span 2))}}{{field.name}}{{/if}}{{#unless span}} <i>{{size}}</i>{{/unless}}</a>
{{else}}
<span class="padding" style="{{place}}" title="padding: {{size}}">{{#unless span}}to the end of the byte{{/unless}}</span>
{{/if}}
{{/let}}
{{/define}}
