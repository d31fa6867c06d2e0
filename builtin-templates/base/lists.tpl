{{#define "decls" doc="All the declarations of a file or package"}}
{{#if (eq @map.[decls.order] "uses")}}
{{#each groups gap=1}}
{{next this}}
{{/each}}
{{else if (eq (or @map.[decls.order] "kinds") "kinds")}}
{{#paragraphs}}
{{next consts}}

{{next enums}}

{{next aliases}}

{{next structs}}

{{next unions}}

{{next interfaces}}
{{/paragraphs}}
{{else}}
{{error "`decls.order` cannot be `" @map.[decls.order] "`" hint="it takes `uses` or `kinds`"}}
{{/if}}
{{/define}}

{{#define "consts" doc="The constants"}}{{render "list:compact"}}{{/define}}
{{#define "aliases" doc="The type aliases"}}{{render "list:compact"}}{{/define}}
{{#define "enums" doc="The enums"}}{{render "list:spaced"}}{{/define}}
{{#define "structs" doc="The structs"}}{{render "list:spaced"}}{{/define}}
{{#define "unions" doc="The unions"}}{{render "list:spaced"}}{{/define}}
{{#define "interfaces" doc="The interfaces"}}{{render "list:spaced"}}{{/define}}

{{#define "enum.members" doc="The members of an enum"}}{{render "list:lines"}}{{/define}}
{{#define "struct.fields" doc="The fields of a struct"}}{{render "list:lines"}}{{/define}}
{{#define "union.variants" doc="The variants of a union"}}{{render "list:lines"}}{{/define}}
{{#define "interface.methods" doc="The methods of an interface"}}{{render "list:lines"}}{{/define}}

{{#define "struct.typeParams" doc="The type parameters of a generic struct or union"}}{{render "list:commas"}}{{/define}}
{{#define "struct.typeParam" doc="One type parameter"}}{{ident}}{{/define}}
{{#define "interface.method.parameters" doc="The parameters of a method"}}{{render "list:commas"}}{{/define}}
{{#define "interface.method.result" doc="What a method returns" when="type"}}{{next type}}{{/define}}

{{#define "list:lines" doc="Any list, line by line"}}
{{#each this}}
{{next this}}
{{/each}}
{{/define}}

{{#define "list:spaced" doc="Any list, with blank lines"}}
{{#each this gap=1}}
{{next this}}
{{/each}}
{{/define}}

{{#define "list:compact" doc="Any list, with blank lines around long items"}}
{{#each this gap="auto"}}
{{next this}}
{{/each}}
{{/define}}

{{#define "list:commas" doc="Any list, on one line"}}{{#each this separator=", "}}{{next this}}{{/each}}{{/define}}
