#ifndef NEXT_WIRE_KEYS_DEFINED
#define NEXT_WIRE_KEYS_DEFINED
// next:omit
#include "numbers.h"
// next:end

// The next byte of a string, or -1 at its end. In memory, the bytes C0 80 stand for a NUL inside it.
static inline int next_wire_letter(const char **text) {
    const uint8_t *const at = (const uint8_t *)*text;
    if (!at || at[0] == 0) return -1;
    const bool is_nul = at[0] == 0xc0 && at[1] == 0x80;
    *text += 1 + is_nul;
    return is_nul ? 0 : at[0];
}

// It checks nothing, so that a bad key is refused where it is written, with its path.
static inline int next_wire_compare(const next_wire_form *form, const uint8_t *keys, size_t first, size_t second) {
    const uint8_t *const a = keys + first * form->size, *const b = keys + second * form->size;
    uint64_t x, y;
    form = next_wire_unbounded(form);
    if (form->kind == next_wire_string) {
        for (const char *left = next_wire_pointee(a), *right = next_wire_pointee(b);;) {
            const int one = next_wire_letter(&left), other = next_wire_letter(&right);
            if (one != other || one < 0) return one - other;
        }
    } else if (form->kind == next_wire_listed) {
        x = next_wire_place(form, a);
        y = next_wire_place(form, b);
        if (x < form->count && y < form->count && form->members[x].code == form->members[y].code) return 0;
    } else {
        x = next_wire_rank(next_wire_load(a, form->size, form->is_signed), form->is_signed);
        y = next_wire_rank(next_wire_load(b, form->size, form->is_signed), form->is_signed);
    }
    return (x > y) - (x < y);
}

// Of equal keys, the earlier comes first.
static inline bool next_wire_precedes(const next_wire_form *form, const uint8_t *keys, size_t first, size_t second) {
    const int order = next_wire_compare(form, keys, first, second);
    return order < 0 || (order == 0 && first < second);
}

static inline bool next_wire_ascends(const next_wire_form *form, next_wire_entries entries) {
    for (size_t index = 1; index < entries.len; ++index)
        if (next_wire_compare(form, entries.keys, index - 1, index) >= 0) return false;
    return true;
}

// The entry that follows `last`, or with `len` there the first. Without memory to sort in, it may have to search.
static inline size_t next_wire_after(const next_wire_form *form, next_wire_entries entries, bool ascends, size_t last) {
    if (ascends) return last == entries.len ? 0 : last + 1;
    size_t best = entries.len;
    for (size_t index = 0; index < entries.len; ++index)
        if ((last == entries.len || next_wire_precedes(form, entries.keys, last, index)) &&
            (best == entries.len || next_wire_precedes(form, entries.keys, index, best)))
            best = index;
    return best;
}

static inline void next_wire_swap(uint8_t *items, size_t size, size_t first, size_t second) {
    for (size_t at = 0; at < size; ++at) {
        const uint8_t byte = items[first * size + at];
        items[first * size + at] = items[second * size + at];
        items[second * size + at] = byte;
    }
}

static inline void next_wire_sift(const next_wire_form *form, const uint8_t *keys, uint32_t *heap, size_t at,
                                  size_t end) {
    for (size_t child; (child = 2 * at + 1) < end; at = child) {
        if (child + 1 < end && next_wire_precedes(form, keys, heap[child], heap[child + 1])) ++child;
        if (!next_wire_precedes(form, keys, heap[at], heap[child])) return;
        next_wire_swap((uint8_t *)heap, sizeof *heap, at, child);
    }
}

// Sorts entries, with room for an index of each in `order`. Gives the first place where a key stood again, or `len`.
static inline size_t next_wire_sort(const next_wire_form *form, next_wire_entries entries, size_t value_size,
                                    uint32_t *order) {
    size_t repeated = entries.len;
    for (size_t at = 0; at < entries.len; ++at) order[at] = (uint32_t)at;
    for (size_t at = entries.len / 2; at-- > 0;) next_wire_sift(form, entries.keys, order, at, entries.len);
    for (size_t end = entries.len; end-- > 1;) {
        next_wire_swap((uint8_t *)order, sizeof *order, 0, end);
        next_wire_sift(form, entries.keys, order, 0, end);
    }
    for (size_t at = 1; at < entries.len; ++at)
        if (order[at] < repeated && next_wire_compare(form, entries.keys, order[at - 1], order[at]) == 0)
            repeated = order[at];
    for (size_t start = 0; start < entries.len; ++start) {
        size_t at = start;
        for (size_t from; (from = order[at]) != start; at = from) {
            next_wire_swap(entries.keys, form->size, at, from);
            next_wire_swap(entries.values, value_size, at, from);
            order[at] = (uint32_t)at;
        }
        order[at] = (uint32_t)at;
    }
    return repeated;
}

// How far a check of UTF-8 has come: the bytes that a letter still lacks, and the range of the next one.
typedef struct next_wire_utf8 {
    int lacking, low, high;
} next_wire_utf8;

static inline bool next_wire_takes(next_wire_utf8 *state, int byte) {
    if (state->lacking > 0) {
        const bool fits = byte >= state->low && byte <= state->high;
        *state = (next_wire_utf8){state->lacking - 1, 0x80, 0xbf};
        return fits;
    }
    if (byte < 0x80) return true;
    state->lacking = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    state->low = byte == 0xe0 ? 0xa0 : byte == 0xf0 ? 0x90 : 0x80;
    state->high = byte == 0xed ? 0x9f : byte == 0xf4 ? 0x8f : 0xbf;
    return byte >= 0xc2 && byte <= 0xf4;
}

static inline bool next_wire_fail_text(next_wire_run *run) {
    return next_wire_fail(run, NEXT_ERROR_INVALID, "a string is not UTF-8");
}
#endif
