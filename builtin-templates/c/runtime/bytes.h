// next:omit
#include <stddef.h>
#include <stdint.h>
// next:end
#ifndef NEXT_BYTES_DEFINED
#define NEXT_BYTES_DEFINED
typedef struct next_bytes {
    uint8_t *data;
    size_t len;
} next_bytes;
#endif
