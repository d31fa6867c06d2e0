{{! What the header needs beside the standard ones. Any number of headers can repeat it. }}
{{#define "c/prelude"}}
{{#paragraphs}}
{{#if (includes "deprecated" needs)}}
#ifndef NEXT_DEPRECATED
#if defined(__GNUC__)
#define NEXT_DEPRECATED(message) __attribute__((__deprecated__(message)))
#else
#define NEXT_DEPRECATED(message)
#endif
#endif
{{/if}}

{{#if (includes "longString" needs)}}
// ISO C promises string literals of only 4095 bytes.
#ifndef NEXT_LONG_STRING
#if defined(__GNUC__)
#define NEXT_LONG_STRING __extension__
#else
#define NEXT_LONG_STRING
#endif
#endif
{{/if}}

{{#if (includes "ten" needs)}}
#ifndef NEXT_ten_times
#define NEXT_five_times(...) __VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__
#define NEXT_ten_times(...) NEXT_five_times(__VA_ARGS__), NEXT_five_times(__VA_ARGS__)
#endif
{{/if}}

{{#if (includes "bytes" needs)}}
#ifndef NEXT_BYTES_DEFINED
#define NEXT_BYTES_DEFINED
typedef struct next_bytes {
    uint8_t *data;
    size_t len;
} next_bytes;
#endif
{{/if}}

{{#if (includes "duration" needs)}}
typedef int64_t next_duration; // In nanoseconds.
{{/if}}

{{#if (includes "units" needs)}}
#ifndef NEXT_SECOND
#define NEXT_NANOSECOND INT64_C(1)
#define NEXT_MICROSECOND (1000 * NEXT_NANOSECOND)
#define NEXT_MILLISECOND (1000 * NEXT_MICROSECOND)
#define NEXT_SECOND (1000 * NEXT_MILLISECOND)
#define NEXT_MINUTE (60 * NEXT_SECOND)
#define NEXT_HOUR (60 * NEXT_MINUTE)
#endif
{{/if}}
{{/paragraphs}}
{{/define}}
