{{#define "meta/this"}}package{{/define}}
{{#define "meta/path"}}{{#each folder.trail separator="/"}}{{snakeCase name}}{{/each}}.rb{{/define}}

{{#define "import"}}require_relative "{{trimSuffix ".rb" path}}"{{/define}}
{{#define "import:qualifier"}}{{#unless samePackage}}::{{super}}{{/unless}}{{/define}}
{{#define "imports"}}
{{#each needs}}
require "{{this}}"
{{/each}}
{{super}}
{{/define}}

{{#paragraphs}}
{{head}}
# frozen_string_literal: true

{{next imports}}

{{#each folder.parent.trail}}
module {{#each trail separator="::"}}{{ident}}{{/each}}; end
{{/each}}
{{next doc}}
module {{ident}}
  {{next decls}}
end
{{/paragraphs}}
