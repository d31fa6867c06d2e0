#ifndef NEXT_WIRE_DECODE_DEFINED
#define NEXT_WIRE_DECODE_DEFINED
// next:omit
#include "encode.h"
#include "reader.h"
// next:end

// A value is all zeros before it is read.
static inline bool next_wire_unpack(next_wire_reader *in, const next_wire_form *form, void *value);

static inline bool next_wire_unpack_number(next_wire_reader *in, const next_wire_form *form, void *value,
                                           uint64_t *state) {
    const next_wire_form *const plain = next_wire_unbounded(form);
    uint64_t raw;
    if (!next_wire_take_raw(in, plain, &raw)) return false;
    if (state) raw = *state = next_wire_wrapped(raw + *state, plain->is_signed, plain->bits);
    return next_wire_store(&in->run, form, raw, value);
}

static inline bool next_wire_unpack_after_bit(next_wire_reader *in, const next_wire_form *form, void *value) {
    if (!next_wire_packed(form)) in->spare = 0;
    return next_wire_unpack(in, form, value);
}

// Gives an optional or a pointer a value to read into; NULL if there is no room.
static inline void *next_wire_emplace(next_wire_reader *in, const next_wire_form *form, void *value) {
    uint8_t *held;
    if (form->kind == next_wire_optional) {
        *(bool *)value = true;
        return (uint8_t *)value + form->offset;
    }
    if (!next_wire_reserve(in, 1, form->element->size, &held)) return NULL;
    memcpy(value, &held, sizeof held);
    return form->kind == next_wire_pointer && next_wire_inside(form) ? next_wire_emplace(in, form->element, held)
                                                                     : held;
}

static inline bool next_wire_unpack_elements(next_wire_reader *in, const next_wire_form *form, uint8_t *items,
                                             size_t count) {
    const uint64_t hollow = in->run.hollow;
    const bool is_hollow = next_wire_least(form) == 0;
    for (size_t index = 0; index < count; ++index) {
        if (!next_wire_unpack(in, form, items + index * form->size)) return next_wire_at(&in->run, index);
        if (is_hollow) return next_wire_repeat_hollow(&in->run, hollow, count);
    }
    return true;
}

static inline bool next_wire_unpack_vector(next_wire_reader *in, const next_wire_form *element, void *value) {
    next_wire_items list;
    if (!next_wire_take_count(in, NEXT_WIRE_MAX_ELEMENTS, next_wire_least(element), &list.len) ||
        !next_wire_reserve(in, list.len, element->size, &list.items))
        return false;
    memcpy(value, &list, sizeof list);
    return next_wire_unpack_elements(in, element, list.items, list.len);
}

static inline bool next_wire_unpack_entries(next_wire_reader *in, const next_wire_form *form, void *value) {
    const next_wire_form *const key = form->key, *const element = form->element;
    const uint64_t least = next_wire_capped(next_wire_least(key) + (element ? next_wire_least(element) : 0));
    next_wire_entries entries = {NULL, NULL, 0};
    size_t count, index, repeated;
    if (!next_wire_take_count(in, NEXT_WIRE_MAX_ELEMENTS, least, &count) ||
        !next_wire_reserve(in, count, key->size, &entries.keys) ||
        (element && !next_wire_reserve(in, count, element->size, &entries.values)))
        return false;
    for (index = 0; index < count && next_wire_unpack(in, key, entries.keys + index * key->size); ++index) {
        ++entries.len;
        if (element && !next_wire_unpack(in, element, entries.values + index * element->size)) break;
    }
    if (index < count) next_wire_at(&in->run, index);
    if (!next_wire_settle(in, key, entries, element ? element->size : 0, &repeated))
        return repeated < entries.len && next_wire_at(&in->run, repeated);
    const next_wire_items set = {entries.keys, entries.len};
    memcpy(value, element ? (const void *)&entries : &set, form->size);
    return true;
}

static inline bool next_wire_unpack_field(next_wire_reader *in, const next_wire_form *form, const next_wire_part *field,
                                          uint8_t *value) {
    uint64_t *const state = next_wire_state(&in->run, form, field);
    return state ? next_wire_unpack_number(in, field->form, value + field->offset, state)
                 : next_wire_unpack(in, field->form, value + field->offset);
}

static inline bool next_wire_unpack_fields(next_wire_reader *in, const next_wire_form *form, uint8_t *value) {
    for (size_t index = 0; index < form->count; ++index)
        if (!next_wire_unpack_field(in, form, form->parts + index, value))
            return next_wire_in(&in->run, form->parts[index].name);
    return true;
}

// That of a variant, or of a field of an open struct.
static inline bool next_wire_unpack_payload(next_wire_reader *in, const next_wire_form *form,
                                            const next_wire_part *part, size_t length, uint8_t *value) {
    const size_t outer_end = in->end;
    in->end = in->at + length;
    if (form->kind == next_wire_struct && next_wire_inside(part->form)) {
        void *const held = next_wire_emplace(in, part->form, value + part->offset);
        if (!held || !next_wire_unpack(in, next_wire_inside(part->form), held)) return false;
    } else if (part->form && !next_wire_unpack_field(in, form, part, value)) {
        return false;
    }
    in->at = in->end;
    in->end = outer_end;
    in->spare = 0;
    return true;
}

// The place of the field with that number, or `count`.
static inline size_t next_wire_field_place(const next_wire_form *form, uint64_t number) {
    size_t low = 0;
    for (size_t high = form->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (form->parts[middle].number < number) low = middle + 1;
        else high = middle;
    }
    return low < form->count && form->parts[low].number == number ? low : form->count;
}

static inline bool next_wire_unpack_numbered(next_wire_reader *in, const next_wire_form *form, uint8_t *value,
                                             uint8_t *seen, next_wire_entries *kept) {
    size_t left, length;
    if (!next_wire_take_count(in, NEXT_WIRE_MAX_ELEMENTS, 16, &left)) return false;
    for (uint64_t number; left > 0; --left) {
        if (!next_wire_take_leb(in, next_wire_field_number.bits, &number) || !next_wire_take_length(in, &length))
            return false;
        const size_t place = next_wire_field_place(form, number);
        if (place < form->count) {
            if (!(seen[place]++ ? next_wire_fail_duplicate(&in->run)
                                : next_wire_unpack_payload(in, form, form->parts + place, length, value)))
                return next_wire_in(&in->run, form->parts[place].name);
            continue;
        }
        if (!kept->keys && (!next_wire_reserve(in, left, sizeof(uint32_t), &kept->keys) ||
                            !next_wire_reserve(in, left, sizeof(next_bytes), &kept->values)))
            return false;
        next_wire_save(kept->keys + kept->len * sizeof(uint32_t), sizeof(uint32_t), number);
        if (!next_wire_take_bytes(in, length, (next_bytes *)(void *)kept->values + kept->len++)) return false;
    }
    return true;
}

static inline bool next_wire_fill_missing(next_wire_run *run, const next_wire_form *form, const next_wire_part *field,
                                          uint8_t *value) {
    uint64_t *const state = next_wire_state(run, form, field);
    if (next_wire_inside(field->form)) return true;
    if (!field->has_default) return next_wire_fail(run, NEXT_ERROR_MISSING, "the field is missing");
    memcpy(value + field->offset, (const uint8_t *)form->defaults + field->offset, field->form->size);
    return !state || next_wire_raw_of(run, field->form, value + field->offset, state);
}

static inline bool next_wire_unpack_open(next_wire_reader *in, const next_wire_form *form, uint8_t *value) {
    uint8_t few[64] = {0}, *seen = few;
    next_wire_unknown unknown = {false, {NULL, NULL, 0}};
    size_t repeated;
    if (form->count > sizeof few && !next_wire_reserve(in, form->count, 1, &seen)) return false;
    next_wire_unpack_numbered(in, form, value, seen, &unknown.value);
    if (!next_wire_settle(in, &next_wire_field_number, unknown.value, sizeof(next_bytes), &repeated)) return false;
    unknown.has_value = unknown.value.len > 0;
    memcpy(value + form->offset, &unknown, sizeof unknown);
    for (size_t index = 0; index < form->count; ++index)
        if (!seen[index] && !next_wire_fill_missing(&in->run, form, form->parts + index, value))
            return next_wire_in(&in->run, form->parts[index].name);
    return true;
}

static inline bool next_wire_unpack_union(next_wire_reader *in, const next_wire_form *form, uint8_t *value) {
    uint64_t number;
    size_t length;
    if (!next_wire_take_leb(in, 16, &number) || !next_wire_take_length(in, &length)) return false;
    const next_wire_part *const variant = next_wire_variant(form, number);
    next_wire_save(value, form->tag_size, variant ? number : UINT64_MAX);
    if (variant)
        return next_wire_unpack_payload(in, form, variant, length, value) || next_wire_in(&in->run, variant->name);
    if (!form->is_open) return next_wire_fail_variant(&in->run);
    next_unrecognized *const kept = (void *)(value + form->offset);
    kept->number = (uint16_t)number;
    return next_wire_take_bytes(in, length, &kept->payload);
}

static inline bool next_wire_unpack_result(next_wire_reader *in, const next_wire_form *form, uint8_t *value) {
    uint64_t is_ok;
    if (!next_wire_take_bits(in, 1, &is_ok)) return false;
    const next_wire_part *const side = form->parts + !is_ok;
    next_wire_save(value, form->tag_size, side->number);
    return !side->form || next_wire_unpack_after_bit(in, side->form, value + side->offset) ||
           next_wire_in(&in->run, side->name);
}

static inline bool next_wire_unpack(next_wire_reader *in, const next_wire_form *form, void *value) {
    uint64_t number;
    size_t length;
    if (next_wire_inside(form)) {
        if (!next_wire_take_bits(in, 1, &number)) return false;
        return !number || ((value = next_wire_emplace(in, form, value)) != NULL &&
                           next_wire_unpack_after_bit(in, next_wire_inside(form), value));
    }
    switch (form->kind) {
    case next_wire_string: return next_wire_take_text(in, value);
    case next_wire_bytes: return next_wire_take_length(in, &length) && next_wire_take_bytes(in, length, value);
    case next_wire_sized: {
        const size_t start = in->at;
        if (!next_wire_take_leb(in, 32, &number) || !next_wire_check_size(&in->run, form, number)) return false;
        in->at = start;
        return next_wire_unpack(in, form->element, value);
    }
    case next_wire_pointer:
        return (value = next_wire_emplace(in, form, value)) != NULL && next_wire_unpack(in, form->element, value);
    case next_wire_array: return next_wire_unpack_elements(in, form->element, value, form->count);
    case next_wire_vector: return next_wire_unpack_vector(in, form->element, value);
    case next_wire_set:
    case next_wire_map: return next_wire_unpack_entries(in, form, value);
    case next_wire_result: return next_wire_unpack_result(in, form, value);
    case next_wire_struct:
    case next_wire_union:
        if (!next_wire_enter(&in->run)) return false;
        if (!(form->kind == next_wire_union ? next_wire_unpack_union(in, form, value)
              : form->is_open               ? next_wire_unpack_open(in, form, value)
                                            : next_wire_unpack_fields(in, form, value)))
            return false;
        --in->run.depth;
        in->spare = 0;
        return true;
    default: return next_wire_unpack_number(in, form, value, NULL);
    }
}
#endif
