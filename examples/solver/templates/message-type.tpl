{{#define "cpp/struct.fields"}}
{{super}}
{{#if decl.annotations.message}}

static constexpr int message_type = {{decl.annotations.message.type}};
{{/if}}
{{/define}}
