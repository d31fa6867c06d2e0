#ifndef NEXT_WIRE_READER_DEFINED
#define NEXT_WIRE_READER_DEFINED
// next:omit
#include "keys.h"
// next:end

typedef struct next_wire_reader {
    next_wire_run run;
    const uint8_t *data;
    // `end` is that of the payload that is being read.
    size_t at, end;
    // The bits that are left in the byte before `at`.
    unsigned spare;
    next_arena *arena;
} next_wire_reader;

static inline bool next_wire_has(next_wire_reader *in, uint64_t bytes) {
    return bytes <= in->end - in->at || next_wire_fail(&in->run, NEXT_ERROR_TRUNCATED, "the input ends early");
}

static inline bool next_wire_take_bits(next_wire_reader *in, unsigned count, uint64_t *value) {
    const unsigned spare = in->spare;
    *value = spare > 0 ? (uint64_t)(in->data[in->at - 1] >> (8 - spare)) : 0;
    if (!next_wire_has(in, (count + 7 - spare) / 8)) return false;
    for (unsigned done = spare; done < count; done += 8) *value |= (uint64_t)in->data[in->at++] << done;
    *value = next_wire_wrapped(*value, false, count);
    in->spare = (spare - count) & 7;
    return true;
}

static inline bool next_wire_take_leb(next_wire_reader *in, unsigned bits, uint64_t *value) {
    in->spare = 0;
    *value = 0;
    for (unsigned shift = 0; shift < bits; shift += 7) {
        if (!next_wire_has(in, 1)) return false;
        const uint64_t byte = in->data[in->at++];
        if (bits - shift < 7 && (byte & 0x7f) >> (bits - shift)) break;
        *value |= (byte & 0x7f) << shift;
        if (byte == 0 && shift > 0)
            return next_wire_fail(&in->run, NEXT_ERROR_INVALID, "a number has a needless last byte");
        if (byte < 0x80) return true;
    }
    return next_wire_fail(&in->run, NEXT_ERROR_RANGE, "a number has more bits than its type");
}

// A count of things, which the rest of the input must be able to hold.
static inline bool next_wire_take_count(next_wire_reader *in, uint64_t limit, uint64_t least_bits, size_t *count) {
    uint64_t length;
    const bool fits = next_wire_take_leb(in, 32, &length) && next_wire_limit(&in->run, length, limit) &&
                      next_wire_has(in, (length * least_bits + 7) / 8) && next_wire_limit(&in->run, length, SIZE_MAX);
    *count = (size_t)length;
    return fits;
}

static inline bool next_wire_take_length(next_wire_reader *in, size_t *length) {
    return next_wire_take_count(in, NEXT_WIRE_MAX_BYTES, 8, length);
}

static inline bool next_wire_take_raw(next_wire_reader *in, const next_wire_form *form, uint64_t *raw) {
    if (form->coding == next_wire_leb) {
        if (!next_wire_take_leb(in, form->bits, raw)) return false;
        if (form->is_signed) *raw = *raw >> 1 ^ (0 - (*raw & 1));
        return true;
    }
    if (form->coding == next_wire_aligned) in->spare = 0;
    if (!next_wire_take_bits(in, form->bits, raw)) return false;
    *raw = next_wire_wrapped(*raw, form->is_signed, form->bits);
    return true;
}

// No things take no memory, and are NULL.
static inline bool next_wire_reserve(next_wire_reader *in, size_t count, size_t size, uint8_t **memory) {
    *memory = count > 0 ? next_wire_allocate(in->arena, count, size) : NULL;
    return count == 0 || *memory || next_wire_fail(&in->run, NEXT_ERROR_LIMIT, "the arena is too small");
}

// The length is one that the input has.
static inline bool next_wire_take_bytes(next_wire_reader *in, size_t length, next_bytes *bytes) {
    if (!next_wire_reserve(in, length, 1, &bytes->data)) return false;
    if (length > 0) memcpy(bytes->data, in->data + in->at, length);
    bytes->len = length;
    in->at += length;
    return true;
}

static inline bool next_wire_take_text(next_wire_reader *in, void *value) {
    next_wire_utf8 state = {0, 0, 0};
    size_t length, nuls = 0;
    uint8_t *text;
    if (!next_wire_take_length(in, &length)) return false;
    const uint8_t *const bytes = in->data + in->at;
    in->at += length;
    for (size_t at = 0; at < length; nuls += bytes[at++] == 0)
        if (!next_wire_takes(&state, bytes[at])) return next_wire_fail_text(&in->run);
    if (state.lacking > 0) return next_wire_fail_text(&in->run);
    if (!next_wire_reserve(in, length + nuls + 1, 1, &text)) return false;
    memcpy(value, &text, sizeof text);
    for (size_t at = 0; at < length; ++at) {
        if (bytes[at] == 0) *text++ = 0xc0;
        *text++ = bytes[at] == 0 ? 0x80 : bytes[at];
    }
    return true;
}

// Sorts the entries that were read, even after a failure, since a key that stood twice before it is the first fault.
// `repeated` is then that key's place, and otherwise `len`.
static inline bool next_wire_settle(next_wire_reader *in, const next_wire_form *key, next_wire_entries entries,
                                    size_t value_size, size_t *repeated) {
    *repeated = entries.len;
    if (next_wire_ascends(key, entries)) return in->run.status == NEXT_OK;
    const size_t used = in->arena->used;
    uint32_t *const order = next_wire_allocate(in->arena, entries.len, sizeof *order);
    if (!order)
        return in->run.status == NEXT_OK && next_wire_fail(&in->run, NEXT_ERROR_LIMIT, "the arena is too small");
    *repeated = next_wire_sort(key, entries, value_size, order);
    in->arena->used = used;
    return *repeated < entries.len ? next_wire_fail_duplicate(&in->run) : in->run.status == NEXT_OK;
}
#endif
