#include <stddef.h>
#include <stdint.h>

// What the C codec makes of some bytes: the word for its status, and then a path, or the bytes that it writes back.
typedef struct Recoded {
    const char *status;
    const uint8_t *data;
    size_t size;
} Recoded;

// The result lasts until the next call.
Recoded recode(size_t type, const uint8_t *data, size_t size);
