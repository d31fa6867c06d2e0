{{#define "ts/enum"}}
{{#if (render "enum:isNative")}}
{{render "jsdoc"}}
export enum {{ident}} {
  {{next members}}
}{{next comment}}
{{else}}
{{render "jsdoc"}}
export type {{ident}} = {{render "enum:values"}};
{{#if deprecated}}
/** @deprecated */
{{/if}}
export const {{ident}} = {
  {{next members}}
} as const;{{next comment}}
{{/if}}
{{/define}}

{{! An `enum` with a computed member takes any number, as a mix of flags or an unknown value needs. }}
{{#define "ts/enum.member"}}
{{render "jsdoc"}}
{{ident}}{{if (render "enum:isNative" decl) " =" ":"}} {{next value}}{{#if (and isLast (or decl.flags decl.open) (render "enum:isNative" decl))}} as number{{/if}},{{next comment}}
{{/define}}

{{! Whether it is an `enum`, which holds no bigint. The others are const objects. }}
{{#define "ts/enum:isNative"}}
{{#if (eq memberType.kind "string")}}
{{#if (eq @map.enumStyle "enum")}}true{{/if}}
{{else if (ne (next memberType) "bigint")}}
true
{{/if}}
{{/define}}

{{! The type of a const object's values. }}
{{#define "ts/enum:values"}}
{{#if (or flags open)}}
{{next memberType}}
{{else if (and (eq memberType.kind "string") (eq @map.enumStyle "literal"))}}
{{#each (without "aliasOf" members) separator=" | "}}{{next value}}{{/each}}
{{else}}
(typeof {{ident}})[keyof typeof {{ident}}]
{{/if}}
{{/define}}
