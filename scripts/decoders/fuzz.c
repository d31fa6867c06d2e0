#include <stdlib.h>
#include <string.h>

#include "recode.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < 3) return 0;
    const size_t type = data[0] + 256u * data[1];
    const Recoded first = recode(type, data + 3, size - 3);
    if (strcmp(first.status, "ok") != 0) return 0;
    uint8_t *const bytes = memcpy(malloc(first.size), first.data, first.size);
    const Recoded second = recode(type, bytes, first.size);
    if (strcmp(second.status, "ok") != 0 || second.size != first.size || memcmp(second.data, bytes, first.size) != 0)
        abort();
    free(bytes);
    return 0;
}
