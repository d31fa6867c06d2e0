{{! What the header needs beside the standard ones. Any number of headers can repeat it. }}
{{#define "c/prelude"}}
{{#paragraphs}}
{{#if (includes "deprecated" needs)}}{{embed "next/c/runtime/deprecated.h"}}{{/if}}

{{#if (includes "longString" needs)}}{{embed "next/c/runtime/long-string.h"}}{{/if}}

{{#if (includes "ten" needs)}}{{embed "next/c/runtime/repeat.h"}}{{/if}}

{{#if (includes "bytes" needs)}}{{embed "next/c/runtime/bytes.h"}}{{/if}}

{{#if (includes "duration" needs)}}{{embed "next/c/runtime/duration.h"}}{{/if}}

{{#if (includes "units" needs)}}{{embed "next/c/runtime/units.h"}}{{/if}}
{{/paragraphs}}
{{/define}}
