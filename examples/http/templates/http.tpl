{{#define "meta/this"}}interface{{/define}}
{{#define "meta/path"}}{{#each package.folder.trail}}{{ident}}-{{/each}}{{kebabCase name}}.http.ts{{/define}}
{{#define "meta/holds"}}none{{/define}}

{{! A message is a struct or union, since those have functions for JSON. }}
{{#*inline "convert"}}
{{~#if (and (eq kind "struct" "union") (not args))}}{{qualifier decl}}{{derived with decl}}
{{~else}}{{error "`" this "` cannot travel over HTTP" hint="put it in a struct"}}{{/if~}}
{{/inline}}

{{#*inline "signature"}}
{{~#if (gt (len params) 1)}}{{error "`" name "` has several parameters" hint="put them in a struct"}}{{/if~}}
{{ident}}({{#each params}}request: {{next type}}{{/each}}): Promise<{{next result}}>
{{~/inline}}

{{head}}

{{next imports}}

{{next doc}}
export interface {{ident}}Service {
  {{#each methods}}
  {{next doc}}
  {{> signature}};
  {{/each}}
}

/** Calls the server at `base`. A method that fails there throws here, with the same message. */
export function connect{{ident}}(base: string | URL): {{ident}}Service {
  return {
    {{#each methods}}
    async {{> signature}} {
      {{#if result.type}}const reply = {{/if}}await post(base, "/{{decl.fullName}}/{{name}}", {{#each params}}{{> convert type with="toJson"}}(request){{else}}""{{/each}});
      {{#if result.type}}
      return {{> convert result.type with="fromJson"}}(reply);
      {{/if}}
    },
    {{/each}}
  };
}

/** A handler in the form that Deno, Bun and most Node.js frameworks take. */
export function serve{{ident}}(service: {{ident}}Service): (request: Request) => Promise<Response> {
  return route({
    {{#each methods}}
    "/{{decl.fullName}}/{{name}}": ({{#if params}}body{{/if}}) => {
      {{#each params}}
      const request = {{> convert type with="fromJson"}}(body);
      {{/each}}
      return () => service.{{ident}}({{#if params}}request{{/if}}).then({{#with result.type}}{{> convert with="toJson"}}{{else}}() => "{}"{{/with}});
    },
    {{/each}}
  });
}

{{embed "runtime/transport.ts"}}
