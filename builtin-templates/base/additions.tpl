{{! What a target asks before it adds code that a user's templates know nothing of. }}

{{! Whether what the code needs will be imported. A template may list its imports by hand. }}
{{#define "output:_importsNeeds"}}
{{#if (and (hasImports) (or (not (userSource "imports")) (matchRegex "\b(needs|super|render)\b" (userSource "imports"))))}}true{{/if}}
{{/define}}

{{! The words of the members, where a user's block may have left some out or spelt them in its own way. }}
{{#define "enum:_ownMembers"}}
{{#if (or (userSource "enum.members") (userSource "enum.member"))}} {{replaceRegex "[\s=:,;(]" " " (next members)}} {{/if}}
{{/define}}

{{! Whether code can name the member, given that text as `@own`. }}
{{#define "enum.member:_isDeclared"}}
{{#if (or (not @own) (includes (concat " " (ident) " ") @own))}}true{{/if}}
{{/define}}

{{! Whether `L_package` has given a package the name of another, so that what is made once for each needs more. }}
{{#define "package:_isShared"}}
{{#if (lookup annotations.next (concat @lang "_package"))}}
{{#each @project.packages}}{{#if (and (ne name ../name) (eq (ident) (ident ..)))}}true{{/if}}{{/each}}
{{/if}}
{{/define}}
