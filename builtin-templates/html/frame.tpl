{{#define "html/page" doc="A whole page, around `@main`"}}
<!doctype html>
{{head}}
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>{{escapeHtml @title}}</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="site.css">
    <script src="site.js"></script>
  </head>
  <body>
    <header>
      <button id="menu" aria-label="Contents" aria-expanded="false">&#x2630;</button>
      <a class="brand" href="index{{@map.ext}}">{{escapeHtml @map.title}}</a>
      <div class="search">
        <input id="search" type="search" placeholder="Search  /" aria-label="Search" autocomplete="off">
        <ul id="results" hidden></ul>
      </div>
      <button id="theme" aria-label="Switch between light and dark">&#x25D0;</button>
    </header>
    <nav aria-label="Contents">
      {{render "navigation"}}
    </nav>
    <main>
      {{@main}}
    </main>
  </body>
</html>
{{/define}}

{{#define "html/frame"}}{{render "page" title=(concat package.name " · " @map.title) main=(render "frame:_main")}}{{/define}}

{{#define "html/frame:_main"}}
{{next imports}}
<h1><span class="kind">package</span> {{package.name}}</h1>
{{render "notes" package}}
{{next decls}}
{{/define}}

{{! A long list of packages on each page would grow with their square, so there it is left to the first page. }}
{{#define "html/navigation" doc="The list beside a page"}}
{{#let here=(if (ne block "project") package)}}
<ul>
  {{#each (if (and here (gt (len @project.packages) 60)) (list here) (sort @project.packages by="name"))}}
  {{#if (eq this here)}}
  <li>
    <a href="{{render "package:_file"}}" aria-current="page">{{name}}</a>
    <ul>
      {{#each (sort decls.list by="name")}}
      <li><a class="{{block}}" href="#{{render "anchor:_name"}}">{{ident}}</a></li>
      {{/each}}
    </ul>
  </li>
  {{else}}
  <li><a href="{{render "package:_file"}}">{{name}}</a></li>
  {{/if}}
  {{/each}}
</ul>
{{/let}}
{{/define}}

{{#define "html/decls"}}
{{render "decls:_section" structs heading="Structs"}}
{{render "decls:_section" unions heading="Unions"}}
{{render "decls:_section" enums heading="Enums"}}
{{render "decls:_section" aliases heading="Aliases"}}
{{render "decls:_section" interfaces heading="Interfaces"}}
{{render "decls:_section" consts heading="Constants"}}
{{/define}}

{{#define "html/decls:_section"}}
{{#if this}}
<h2>{{@heading}}</h2>
{{next this}}
{{/if}}
{{/define}}

{{#define "html/package:_file"}}{{ident}}{{@map.ext}}{{/define}}

{{#define "html/anchor:_name"}}{{#if (has "decl" this)}}{{render "anchor:_name" decl}}.{{/if}}{{name}}{{/define}}

{{#define "html/kind:_name"}}{{last (split "." block)}}{{/define}}

{{#define "html/link" doc="The address of a declaration or member"}}{{render "package:_file" package}}#{{render "anchor:_name"}}{{/define}}

{{#define "html/decl:reference"}}<a class="{{block}}" href="{{render "link"}}">{{#if (ne package @root.package)}}{{last (split "." package.name)}}.{{/if}}{{ident}}</a>{{/define}}

{{#define "html/head:_block"}}/* {{replace "*/" "* /" (replaceRegex "<!-- ?| ?-->" "" (head))}} */{{/define}}

{{#define "html/doc"}}<div class="doc">{{markdownHtml text lower=3}}</div>{{/define}}

{{#define "html/comment"}}<div class="doc"><p>{{markdownHtml text inline=true}}</p></div>{{/define}}

{{#define "html/notes" doc="That something is deprecated, and its comments"}}
{{#if deprecated}}
<p class="deprecated"><strong>Deprecated{{#with deprecated.since}} since {{escapeHtml this}}{{/with}}.</strong>{{#with deprecated.message}} {{markdownHtml this inline=true}}{{/with}}</p>
{{/if}}
{{next doc}}
{{next comment}}
{{/define}}
