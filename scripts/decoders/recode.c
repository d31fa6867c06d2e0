#include "recode.h"

#include <stdlib.h>

#include "c/probe.h"

static const next_wire_form *const forms[] = {
#define TYPE(T) &probe_##T##_form,
#include "types.inc"
};

Recoded recode(size_t type, const uint8_t *data, size_t size) {
    static uint8_t memory[1 << 20], *written;
    static next_error error;
    const next_wire_form *const form = forms[type % (sizeof forms / sizeof *forms)];
    void *const value = malloc(form->size);
    next_arena arena = {memory, sizeof memory, 0};
    const next_status status = next_wire_decode(form, value, NULL, data, size, &arena, &error);
    if (status != NEXT_OK) {
        free(value);
        return (Recoded){next_status_name(status), (const uint8_t *)error.path, strlen(error.path)};
    }
    // Memory of just the size that is needed lets the sanitizer see a step past its end. Sorting may take more.
    next_arena exact = {malloc(arena.used), arena.used, 0};
    arena.used = 0;
    if (next_wire_decode(form, value, NULL, data, size, &exact, NULL) != NEXT_OK &&
        next_wire_decode(form, value, NULL, data, size, &arena, NULL) != NEXT_OK)
        abort();
    if (next_wire_measure(form, value, &size, NULL) != NEXT_OK) abort();
    free(written);
    written = malloc(size);
    if (next_wire_encode(form, value, NULL, written, size, &size, NULL) != NEXT_OK) abort();
    free(exact.memory);
    free(value);
    return (Recoded){"ok", written, size};
}
