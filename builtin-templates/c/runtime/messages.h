#ifndef NEXT_WIRE_MESSAGES_DEFINED
#define NEXT_WIRE_MESSAGES_DEFINED
// next:omit
#include "decode.h"
// next:end

#define NEXT_WIRE_HASH_SIZE 32

static inline next_status next_wire_finish(next_wire_writer *out, size_t *size) {
    if (out->size == 0) next_wire_put_byte(out, 0);
    const bool is_good = out->run.status == NEXT_OK && next_wire_limit(&out->run, out->size, SIZE_MAX);
    *size = is_good ? (size_t)out->size : 0;
    if (*size > out->capacity) next_wire_fail(&out->run, NEXT_ERROR_NO_ROOM, "the buffer is too small");
    return out->run.status;
}

static inline next_status next_wire_encode(const next_wire_form *form, const void *value, uint64_t *previous,
                                           uint8_t *buffer, size_t capacity, size_t *size, next_error *error) {
    next_wire_writer out = {.run = {.error = error, .previous = previous}, .buffer = buffer, .capacity = capacity};
    next_wire_pack(&out, form, value);
    return next_wire_finish(&out, size);
}

static inline next_status next_wire_measure(const next_wire_form *form, const void *value, size_t *size,
                                            next_error *error) {
    const next_status status = next_wire_encode(form, value, NULL, NULL, 0, size, error);
    return status == NEXT_ERROR_NO_ROOM ? NEXT_OK : status;
}

// A failure leaves the value all zeros, and gives back what it took of the arena.
static inline next_status next_wire_decode(const next_wire_form *form, void *value, uint64_t *previous,
                                           const uint8_t *data, size_t len, next_arena *arena, next_error *error) {
    next_wire_reader in = {.run = {.error = error, .previous = previous}, .data = data, .end = len, .arena = arena};
    const size_t used = arena ? arena->used : 0;
    if (next_wire_unpack(&in, form, memset(value, 0, form->size))) return NEXT_OK;
    memset(value, 0, form->size);
    if (arena) arena->used = used;
    return in.run.status;
}

static inline next_status next_wire_greet(const uint8_t *hash, const char *version, uint8_t *buffer, size_t capacity,
                                          size_t *size, next_error *error) {
    next_wire_writer out = {.run = {.error = error}, .buffer = buffer, .capacity = capacity};
    for (size_t at = 0; at < NEXT_WIRE_HASH_SIZE; ++at) next_wire_put_byte(&out, hash[at]);
    next_wire_put_text(&out, version);
    return next_wire_finish(&out, size);
}

static inline next_status next_wire_check_greeting(const uint8_t *hash, const char **version, const uint8_t *data,
                                                   size_t len, next_arena *arena, next_error *error) {
    next_wire_reader in = {.run = {.error = error}, .data = data, .end = len, .arena = arena};
    *version = NULL;
    if (!next_wire_has(&in, NEXT_WIRE_HASH_SIZE)) return in.run.status;
    in.at = NEXT_WIRE_HASH_SIZE;
    if (next_wire_take_text(&in, version) && memcmp(data, hash, NEXT_WIRE_HASH_SIZE) != 0)
        next_wire_fail(&in.run, NEXT_ERROR_MISMATCH, "the other side has another schema");
    return in.run.status;
}
#endif
