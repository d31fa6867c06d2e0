{{#define "cpp/alias"}}
{{next doc}}
using {{ident}} {{render "deprecated"}}= {{next target}};{{next comment}}
{{/define}}
