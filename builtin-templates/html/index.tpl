{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}index{{@map.ext}}{{/define}}
{{#define "meta/holds"}}none{{/define}}

{{#define "html/index" doc="What the first page says"}}
<h1>{{escapeHtml @map.title}}</h1>
<div class="cards">
  {{#each (sort packages by="name")}}
  <a class="card" href="{{render "package:_file"}}">
    <strong>{{name}}</strong>
    {{#if doc}}
    <span>{{escapeHtml (first doc.lines)}}</span>
    {{/if}}
    <small>{{len decls.list}} {{if (eq (len decls.list) 1) "declaration" "declarations"}}</small>
  </a>
  {{/each}}
</div>
<h2>Built-in types</h2>
<dl class="glossary">
  {{#each (split " " "bool integer float string bytes time duration any optional result void array vector set map")}}
  <div id="{{this}}">
    <dt><code>{{this}}</code></dt>
    <dd>{{markdownHtml (lookup @map (concat "about." this)) inline=true}}</dd>
  </div>
  {{/each}}
</dl>
{{/define}}
{{render "page" title=@map.title main=(render "index")}}
