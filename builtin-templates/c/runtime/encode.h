#ifndef NEXT_WIRE_ENCODE_DEFINED
#define NEXT_WIRE_ENCODE_DEFINED
// next:omit
#include "writer.h"
// next:end

static inline bool next_wire_pack(next_wire_writer *out, const next_wire_form *form, const void *value);

// `state` is what a delta field was in the message before, or NULL.
static inline bool next_wire_pack_number(next_wire_writer *out, const next_wire_form *form, const void *value,
                                         uint64_t *state) {
    const next_wire_form *const plain = next_wire_unbounded(form);
    uint64_t raw;
    if (!next_wire_raw_of(&out->run, form, value, &raw)) return false;
    next_wire_put_raw(out, plain, state ? next_wire_wrapped(raw - *state, plain->is_signed, plain->bits) : raw);
    if (state) *state = raw;
    return true;
}

// What follows the bit of an optional or a result.
static inline bool next_wire_pack_after_bit(next_wire_writer *out, const next_wire_form *form, const void *value) {
    if (!next_wire_packed(form)) out->spare = 0;
    return next_wire_pack(out, form, value);
}

static inline bool next_wire_pack_elements(next_wire_writer *out, const next_wire_form *form, const uint8_t *items,
                                           size_t count) {
    const uint64_t hollow = out->run.hollow;
    const bool is_hollow = next_wire_least(form) == 0;
    for (size_t index = 0; index < count; ++index) {
        if (!next_wire_pack(out, form, items + index * form->size)) return next_wire_at(&out->run, index);
        if (is_hollow) return next_wire_repeat_hollow(&out->run, hollow, count);
    }
    return true;
}

static inline bool next_wire_pack_entries(next_wire_writer *out, const next_wire_form *form,
                                          next_wire_entries entries) {
    const next_wire_form *const key = form->key, *const element = form->element;
    if (!next_wire_put_length(out, entries.len, NEXT_WIRE_MAX_ELEMENTS)) return false;
    const bool ascends = next_wire_ascends(key, entries);
    for (size_t index = 0, last = entries.len; index < entries.len; ++index) {
        const size_t at = next_wire_after(key, entries, ascends, last);
        const bool is_new = ascends || index == 0 || next_wire_compare(key, entries.keys, last, at) != 0;
        if (!(is_new || next_wire_fail_duplicate(&out->run)) ||
            !next_wire_pack(out, key, entries.keys + at * key->size) ||
            (element && !next_wire_pack(out, element, entries.values + at * element->size)))
            return next_wire_at(&out->run, index);
        last = at;
    }
    return true;
}

static inline uint64_t *next_wire_state(next_wire_run *run, const next_wire_form *form, const next_wire_part *field) {
    return field->is_delta && run->previous && run->depth == 1 ? run->previous + (field - form->parts) : NULL;
}

static inline bool next_wire_pack_fields(next_wire_writer *out, const next_wire_form *form, const uint8_t *value) {
    for (size_t index = 0; index < form->count; ++index) {
        const next_wire_part *const field = form->parts + index;
        uint64_t *const state = next_wire_state(&out->run, form, field);
        if (!(state ? next_wire_pack_number(out, field->form, value + field->offset, state)
                    : next_wire_pack(out, field->form, value + field->offset)))
            return next_wire_in(&out->run, field->name);
    }
    return true;
}

// The value that a field of an open struct writes, or NULL if it is left out.
static inline const void *next_wire_written(const next_wire_part *field, const uint8_t *value) {
    return next_wire_inside(field->form) ? next_wire_present(field->form, value + field->offset)
                                         : value + field->offset;
}

static inline bool next_wire_pack_numbered(next_wire_writer *out, const next_wire_form *form,
                                           const next_wire_part *field, const void *held) {
    const next_wire_form *const inside = next_wire_inside(field->form);
    uint64_t *const state = next_wire_state(&out->run, form, field);
    const uint64_t start = next_wire_begin_payload(out, field->number);
    return (state ? next_wire_pack_number(out, field->form, held, state)
                  : next_wire_pack(out, inside ? inside : field->form, held)) &&
           next_wire_end_payload(out, start);
}

static inline bool next_wire_pack_open(next_wire_writer *out, const next_wire_form *form, const uint8_t *value) {
    const next_wire_form *const key = &next_wire_field_number;
    next_wire_unknown unknown;
    memcpy(&unknown, value + form->offset, sizeof unknown);
    const next_wire_entries kept = unknown.has_value ? unknown.value : (next_wire_entries){NULL, NULL, 0};
    const uint32_t *const numbers = (const void *)kept.keys;
    const next_bytes *const payloads = (const void *)kept.values;
    size_t count = kept.len;
    for (size_t index = 0; index < form->count; ++index) count += next_wire_written(form->parts + index, value) != NULL;
    if (!next_wire_put_length(out, count, NEXT_WIRE_MAX_ELEMENTS)) return false;

    const bool ascends = next_wire_ascends(key, kept);
    size_t at = next_wire_after(key, kept, ascends, kept.len);
    for (size_t index = 0; index < form->count || at < kept.len;) {
        if (index == form->count || (at < kept.len && numbers[at] < form->parts[index].number)) {
            if (!next_wire_pack(out, key, numbers + at) || !next_wire_put_bytes(out, payloads + at)) return false;
            const uint32_t last = numbers[at];
            at = next_wire_after(key, kept, ascends, at);
            if (at < kept.len && numbers[at] == last) return next_wire_fail_duplicate(&out->run);
            continue;
        }
        const next_wire_part *const field = form->parts + index++;
        const void *const held = next_wire_written(field, value);
        const bool is_kept = at < kept.len && numbers[at] == field->number;
        if (held && !(is_kept ? next_wire_fail_duplicate(&out->run) : next_wire_pack_numbered(out, form, field, held)))
            return next_wire_in(&out->run, field->name);
    }
    return true;
}

static inline const next_wire_part *next_wire_variant(const next_wire_form *form, uint64_t number) {
    for (size_t index = 0; index < form->count; ++index)
        if (form->parts[index].number == number) return form->parts + index;
    return NULL;
}

static inline bool next_wire_fail_variant(next_wire_run *run) {
    return next_wire_fail(run, NEXT_ERROR_UNKNOWN, "the union has no such variant");
}

static inline bool next_wire_pack_variant(next_wire_writer *out, const next_wire_form *form, const uint8_t *value) {
    const uint64_t tag = next_wire_load(value, form->tag_size, form->is_open);
    if (form->is_open && tag == UINT64_MAX) {
        const next_unrecognized *const kept = (const void *)(value + form->offset);
        next_wire_put_leb(out, kept->number);
        return next_wire_put_bytes(out, &kept->payload);
    }
    const next_wire_part *const variant = next_wire_variant(form, tag);
    if (!variant) return next_wire_fail_variant(&out->run);
    if (form->kind == next_wire_result) {
        next_wire_put_bits(out, variant == form->parts, 1);
        return !variant->form || next_wire_pack_after_bit(out, variant->form, value + variant->offset) ||
               next_wire_in(&out->run, variant->name);
    }
    const uint64_t start = next_wire_begin_payload(out, variant->number);
    return ((!variant->form || next_wire_pack(out, variant->form, value + variant->offset)) &&
            next_wire_end_payload(out, start)) ||
           next_wire_in(&out->run, variant->name);
}

static inline size_t next_wire_size_of(const next_wire_form *form, const void *value) {
    if (form->kind == next_wire_string) return next_wire_text_size(next_wire_pointee(value));
    return form->kind == next_wire_bytes ? ((const next_bytes *)value)->len : next_wire_entries_of(form, value).len;
}

static inline bool next_wire_pack(next_wire_writer *out, const next_wire_form *form, const void *value) {
    if (next_wire_inside(form)) {
        const void *const held = next_wire_present(form, value);
        next_wire_put_bits(out, held != NULL, 1);
        return !held || next_wire_pack_after_bit(out, next_wire_inside(form), held);
    }
    switch (form->kind) {
    case next_wire_string: return next_wire_put_text(out, next_wire_pointee(value));
    case next_wire_bytes: return next_wire_put_bytes(out, value);
    case next_wire_sized:
        return next_wire_check_size(&out->run, form, next_wire_size_of(form->element, value)) &&
               next_wire_pack(out, form->element, value);
    case next_wire_pointer:
        if (next_wire_pointee(value)) return next_wire_pack(out, form->element, next_wire_pointee(value));
        return next_wire_fail(&out->run, NEXT_ERROR_INVALID, "a pointer is NULL, but its value is not optional");
    case next_wire_array: return next_wire_pack_elements(out, form->element, value, form->count);
    case next_wire_vector: {
        const next_wire_entries list = next_wire_entries_of(form, value);
        return next_wire_put_length(out, list.len, NEXT_WIRE_MAX_ELEMENTS) &&
               next_wire_pack_elements(out, form->element, list.keys, list.len);
    }
    case next_wire_set:
    case next_wire_map: return next_wire_pack_entries(out, form, next_wire_entries_of(form, value));
    case next_wire_result: return next_wire_pack_variant(out, form, value);
    case next_wire_struct:
    case next_wire_union:
        if (!next_wire_enter(&out->run)) return false;
        if (!(form->kind == next_wire_union ? next_wire_pack_variant(out, form, value)
              : form->is_open               ? next_wire_pack_open(out, form, value)
                                            : next_wire_pack_fields(out, form, value)))
            return false;
        --out->run.depth;
        out->spare = 0;
        return true;
    default: return next_wire_pack_number(out, form, value, NULL);
    }
}
#endif
