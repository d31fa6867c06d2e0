#ifndef NEXT_WIRE_WRITER_DEFINED
#define NEXT_WIRE_WRITER_DEFINED
// next:omit
#include "keys.h"
// next:end

// Past its capacity it only counts.
typedef struct next_wire_writer {
    next_wire_run run;
    uint8_t *buffer;
    size_t capacity;
    uint64_t size;
    // The bits that are left in the last byte.
    unsigned spare;
} next_wire_writer;

static inline void next_wire_put_byte(next_wire_writer *out, uint64_t byte) {
    if (out->size < out->capacity) out->buffer[out->size] = (uint8_t)byte;
    ++out->size;
    out->spare = 0;
}

// The value has no bits above `count`.
static inline void next_wire_put_bits(next_wire_writer *out, uint64_t value, unsigned count) {
    const unsigned spare = out->spare;
    if (spare > 0 && out->size <= out->capacity) out->buffer[out->size - 1] |= (uint8_t)(value << (8 - spare));
    for (unsigned done = spare; done < count; done += 8) next_wire_put_byte(out, value >> done);
    out->spare = (spare - count) & 7;
}

static inline void next_wire_put_leb(next_wire_writer *out, uint64_t value) {
    for (; value >= 0x80; value >>= 7) next_wire_put_byte(out, value | 0x80);
    next_wire_put_byte(out, value);
}

static inline bool next_wire_put_length(next_wire_writer *out, uint64_t length, uint64_t limit) {
    next_wire_put_leb(out, length);
    return next_wire_limit(&out->run, length, limit);
}

static inline void next_wire_put_raw(next_wire_writer *out, const next_wire_form *form, uint64_t raw) {
    if (form->coding == next_wire_aligned) out->spare = 0;
    if (form->coding != next_wire_leb) next_wire_put_bits(out, next_wire_wrapped(raw, false, form->bits), form->bits);
    else next_wire_put_leb(out, form->is_signed ? raw << 1 ^ (0 - (raw >> 63)) : raw);
}

static inline bool next_wire_put_bytes(next_wire_writer *out, const next_bytes *bytes) {
    if (!next_wire_put_length(out, bytes->len, NEXT_WIRE_MAX_BYTES)) return false;
    if (bytes->len > 0 && out->size + bytes->len <= out->capacity)
        memcpy(out->buffer + out->size, bytes->data, bytes->len);
    out->size += bytes->len;
    return true;
}

static inline size_t next_wire_text_size(const char *text) {
    size_t size = 0;
    while (next_wire_letter(&text) >= 0) ++size;
    return size;
}

static inline bool next_wire_put_text(next_wire_writer *out, const char *text) {
    next_wire_utf8 state = {0, 0, 0};
    if (!next_wire_put_length(out, next_wire_text_size(text), NEXT_WIRE_MAX_BYTES)) return false;
    for (int byte; (byte = next_wire_letter(&text)) >= 0; next_wire_put_byte(out, (uint64_t)byte))
        if (!next_wire_takes(&state, byte)) return next_wire_fail_text(&out->run);
    return state.lacking == 0 || next_wire_fail_text(&out->run);
}

// One byte is kept for the length, and the payload moves if that takes more.
static inline uint64_t next_wire_begin_payload(next_wire_writer *out, uint32_t number) {
    next_wire_put_leb(out, number);
    next_wire_put_byte(out, 0);
    return out->size;
}

static inline bool next_wire_end_payload(next_wire_writer *out, uint64_t start) {
    const uint64_t length = out->size - start;
    uint64_t more = 0;
    for (uint64_t rest = length >> 7; rest > 0; rest >>= 7) ++more;
    if (more > 0 && out->size + more <= out->capacity)
        memmove(out->buffer + start + more, out->buffer + start, (size_t)length);
    out->size = start - 1;
    next_wire_put_leb(out, length);
    out->size += length;
    return next_wire_limit(&out->run, length, NEXT_WIRE_MAX_BYTES);
}
#endif
