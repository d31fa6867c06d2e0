{{! The doc of a field, member or method, and the paragraph that marks it as deprecated. }}
{{#define "go/member:doc"}}
{{#if deprecated}}
{{#with (next doc)}}
{{this}}
//
{{/with}}
{{render "deprecated"}}
{{else}}
{{next doc}}
{{/if}}
{{/define}}

{{#define "go/deprecated"}}
{{#with deprecated}}
{{docComment (concat "Deprecated: " (or (trim message) "Do not use.") (if since (concat " (since " since ")") ""))}}
{{/with}}
{{/define}}

{{! gofmt rewrites the comment above a top-level declaration, so it is given a form that gofmt leaves alone. }}
{{#define "go/decl:doc"}}
{{#if (or doc deprecated)}}
{{#let text=(render "member:doc")}}
{{#if (matchRegex "^// \w[^\n'`]*$|(?:^|\n)(?!//(?: |\n|$))" text)}}
{{text}}
{{else}}
{{#each (findRegex ".+|(?<=\n)(?=\n)" (render "doc:canonical" (trim (replaceRegex "(?<=^|\n)// ?" "" (replaceRegex "\p{Zs}" " " text)))))}}
//{{#if (matchRegex "^[^\t]" this)}} {{/if}}{{this}}
{{/each}}
{{/if}}
{{/let}}
{{/if}}
{{/define}}

{{!
  From here on the context is plain text. Lists, and the lines around an indented body in braces, are indented first.
  Link definitions stay such only where gofmt would not move them, and it takes a lone line of prose for a heading.
}}
{{#define "go/doc:canonical"}}
{{#let marked=(replaceRegex "(?<=^|\n)(?=(?:[-*+•]|\d+[.)]) +\S|\S.*\{\n )|(?<=\n .*\n)(?=\})" " " this)}}
{{#replaceRegex "(?<=^|\n)\[(.*?)\](?=: +\w+://)(?!(?=.*(?:\n\[.*\]: .*)*\n?$)(?![^]*\n\[\1\]:)(?<=(?:^|\n)[^\t\n#[].*\[\1\][^]*\n.*))" "$& "}}
{{#replaceRegex "(?<=\n\n)\p{Lu}(?:[^;:!?+*/=[\]{}_^°&§~%#@<\x22>\\'.\n]|'(?=s[ \n])|\.(?=\S))*(?<=[\p{L}\p{Nd}])(?=\n\n\S)" "# $&"}}
{{render "doc:blocks" (if (matchRegex "(?:^|\n)\S" marked) marked (replaceRegex "(?<=\n) +" "" this))}}
{{/replaceRegex}}
{{/replaceRegex}}
{{/let}}
{{/define}}

{{#define "go/doc:blocks"}}
{{#each (findRegex " .*(?:\n+ .*)*|\S.*(?:\n\S.*)*" this) gap=1}}
{{#if (matchRegex "^ +(?:[-*+•]|\d+[.)]) +\S" this)}}
{{render "doc:list" (replaceRegex "\](?=: +\w+://)" "] " (render "doc:prose"))}}
{{else if (hasPrefix " " this)}}
{{indent (replaceRegex (concat "(?<=^|\n)" (first (sort (findRegex "(?<=^|\n) +" this)))) "" this)}}
{{else}}
{{render "doc:prose" (replaceRegex "^# +" "# " this)}}
{{/if}}
{{/each}}
{{/define}}

{{! gofmt would make curly quotes of doubled apostrophes and backticks. }}
{{#define "go/doc:prose"}}{{replace "''" "”" (replaceRegex "(?<!`)(?!```(?![^]{0,5}`))``+" "`" this)}}{{/define}}

{{! A list is flat, has one kind of marker, and has blank lines between all of its items or none. }}
{{#define "go/doc:list"}}
{{#let marker=(if (matchRegex "^ +\d" this) "\d+[.)]" "[-*+•]")}}
{{#each (findRegex (concat marker " +\S(?:(?!\n+ +" marker " +\S)[^])*") this) gap=(if (matchRegex "\n\n" this) 1 0)}}
{{replaceRegex "(\n\n?)\n* +" "$1    " (replaceRegex "^[-*+•] +" "  - " (replaceRegex "^(\d+)[.)] +" " $1. " this))}}
{{/each}}
{{/let}}
{{/define}}
