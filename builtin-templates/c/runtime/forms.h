#ifndef NEXT_WIRE_FORMS_DEFINED
#define NEXT_WIRE_FORMS_DEFINED
// next:omit
#include "bytes.h"
#include "errors.h"
// next:end

// What an open union keeps of a variant that a later schema added.
typedef struct next_unrecognized {
    uint16_t number;
    next_bytes payload;
} next_unrecognized;

typedef enum next_wire_kind {
    // Up to `next_wire_bounded`, a value is 64 raw bits in two's complement.
    next_wire_integer,
    next_wire_bool,
    next_wire_float,
    next_wire_time,
    next_wire_enum,
    next_wire_listed,
    next_wire_bounded,
    next_wire_string,
    next_wire_bytes,
    next_wire_sized,
    next_wire_optional,
    next_wire_maybe,
    next_wire_pointer,
    next_wire_array,
    next_wire_vector,
    next_wire_set,
    next_wire_map,
    next_wire_struct,
    next_wire_union,
    next_wire_result,
} next_wire_kind;

typedef enum next_wire_coding { next_wire_bits, next_wire_aligned, next_wire_leb } next_wire_coding;

// A member of an enum. They ascend by value. One of a float or string is read at its position, and written as `code`.
typedef struct next_wire_member {
    uint64_t code, position;
    const char *text;
    double number;
} next_wire_member;

// A field or a variant. Fields ascend by number.
typedef struct next_wire_part {
    uint32_t number;
    const char *name;
    size_t offset;
    // NULL for a variant that carries nothing.
    const struct next_wire_form *form;
    bool is_delta, has_default;
} next_wire_part;

// How a value is written, and how it lies in memory. The generated code has one for each enum, struct and union.
typedef struct next_wire_form {
    next_wire_kind kind;
    next_wire_coding coding;
    uint8_t bits;
    bool is_signed, is_open;
    // A struct's lower bound on its bits.
    uint32_t least;
    // `offset` is that of an optional's value, or of what an open struct or union does not know.
    size_t size, offset, count, tag_size;
    // Of a float, the bits of two doubles.
    uint64_t min, max;
    const struct next_wire_form *key, *element;
    const next_wire_member *members;
    const next_wire_part *parts;
    const void *defaults;
} next_wire_form;

// The generated structs for a vector or set, and for a map, whatever they hold.
typedef struct next_wire_items {
    uint8_t *items;
    size_t len;
} next_wire_items;

typedef struct next_wire_entries {
    uint8_t *keys, *values;
    size_t len;
} next_wire_entries;

typedef struct next_wire_unknown {
    bool has_value;
    next_wire_entries value;
} next_wire_unknown;

#define NEXT_WIRE_FORM(KIND, T, ...) (&(const next_wire_form){.kind = next_wire_##KIND, .size = sizeof(T), __VA_ARGS__})
#define NEXT_WIRE_NUMBER(KIND, T, CODING, SIGNED, BITS) \
    NEXT_WIRE_FORM(KIND, T, .coding = next_wire_##CODING, .is_signed = SIGNED, .bits = BITS)
#define NEXT_WIRE_INT(T, CODING, BITS) NEXT_WIRE_NUMBER(integer, T, CODING, true, BITS)
#define NEXT_WIRE_UINT(T, CODING, BITS) NEXT_WIRE_NUMBER(integer, T, CODING, false, BITS)
#define NEXT_WIRE_FLOAT(T, BITS) NEXT_WIRE_NUMBER(float, T, aligned, false, BITS)
#define NEXT_WIRE_TIME NEXT_WIRE_NUMBER(time, struct timespec, aligned, true, 64)
#define NEXT_WIRE_BOOL (&(const next_wire_form){.kind = next_wire_bool, .size = sizeof(bool), .bits = 1})
#define NEXT_WIRE_STRING NEXT_WIRE_FORM(string, const char *, .count = 0)
#define NEXT_WIRE_BYTES NEXT_WIRE_FORM(bytes, next_bytes, .count = 0)
#define NEXT_WIRE_BOUNDED(T, F, MIN, MAX) \
    NEXT_WIRE_FORM(bounded, T, .element = F, .min = (uint64_t)(MIN), .max = (uint64_t)(MAX))
#define NEXT_WIRE_SIZED(T, F, MIN, MAX) NEXT_WIRE_FORM(sized, T, .element = F, .min = MIN, .max = MAX)
#define NEXT_WIRE_OPTIONAL(T, F) NEXT_WIRE_FORM(optional, T, .offset = offsetof(T, value), .element = F)
// An optional that is a pointer, and a pointer to a value that holds its own type.
#define NEXT_WIRE_MAYBE(F) NEXT_WIRE_FORM(maybe, void *, .element = F)
#define NEXT_WIRE_POINTER(F) NEXT_WIRE_FORM(pointer, void *, .element = F)
#define NEXT_WIRE_ARRAY(T, F, N) NEXT_WIRE_FORM(array, T, .element = F, .count = N)
#define NEXT_WIRE_VECTOR(F) NEXT_WIRE_FORM(vector, next_wire_items, .element = F)
#define NEXT_WIRE_SET(K) NEXT_WIRE_FORM(set, next_wire_items, .key = K)
#define NEXT_WIRE_MAP(K, F) NEXT_WIRE_FORM(map, next_wire_entries, .key = K, .element = F)

static inline const next_wire_form *next_wire_unbounded(const next_wire_form *form) {
    return form->kind == next_wire_bounded || form->kind == next_wire_sized ? form->element : form;
}

static inline uint64_t next_wire_capped(uint64_t bits) {
    return bits < NEXT_WIRE_MAX_ELEMENTS ? bits : NEXT_WIRE_MAX_ELEMENTS;
}

// A lower bound on a value's bits.
static inline uint64_t next_wire_least(const next_wire_form *form) {
    form = next_wire_unbounded(form);
    if (form->kind < next_wire_bounded) return form->coding == next_wire_leb ? 8 : form->bits;
    if (form->kind == next_wire_array) return next_wire_capped(form->count * next_wire_least(form->element));
    if (form->kind == next_wire_struct) return form->least;
    if (form->kind == next_wire_union) return 16;
    return form->kind == next_wire_optional || form->kind == next_wire_maybe || form->kind == next_wire_result ? 1 : 8;
}

// The form of the value inside an optional, or NULL if it is no optional.
static inline const next_wire_form *next_wire_inside(const next_wire_form *form) {
    if (form->kind == next_wire_pointer) return next_wire_inside(form->element);
    return form->kind == next_wire_optional || form->kind == next_wire_maybe ? form->element : NULL;
}

// Whether it follows an optional's bit without aligning.
static inline bool next_wire_packed(const next_wire_form *form) {
    form = next_wire_unbounded(form);
    if (form->kind == next_wire_enum || form->kind == next_wire_listed) return form->bits < 8;
    return form->kind < next_wire_bounded ? form->coding == next_wire_bits : next_wire_inside(form) != NULL;
}

// Pointers are copied as bytes, since the ones in a value have other types.
static inline void *next_wire_pointee(const void *value) {
    void *pointer;
    memcpy(&pointer, value, sizeof pointer);
    return pointer;
}

// The value inside an optional, or NULL if it is absent.
static inline const void *next_wire_present(const next_wire_form *form, const void *value) {
    if (form->kind == next_wire_optional) return *(const bool *)value ? (const uint8_t *)value + form->offset : NULL;
    value = next_wire_pointee(value);
    return value && form->kind == next_wire_pointer ? next_wire_present(form->element, value) : value;
}

// A set is a map without values.
static inline next_wire_entries next_wire_entries_of(const next_wire_form *form, const void *value) {
    next_wire_entries entries = {NULL, NULL, 0};
    next_wire_items set;
    if (form->kind == next_wire_map) {
        memcpy(&entries, value, sizeof entries);
    } else {
        memcpy(&set, value, sizeof set);
        entries.keys = set.items;
        entries.len = set.len;
    }
    return entries;
}

static inline bool next_wire_check_size(next_wire_run *run, const next_wire_form *form, uint64_t size) {
    return (size >= form->min && size <= form->max) ||
           next_wire_fail(run, NEXT_ERROR_RANGE, "a length is outside its bounds");
}

// That of the numbers of an open struct's fields.
static const next_wire_form next_wire_field_number = {
    .kind = next_wire_integer, .size = sizeof(uint32_t), .coding = next_wire_leb, .bits = 29};
#endif
