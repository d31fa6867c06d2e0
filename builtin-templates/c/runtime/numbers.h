#ifndef NEXT_WIRE_NUMBERS_DEFINED
#define NEXT_WIRE_NUMBERS_DEFINED
// next:omit
#include "forms.h"
// next:end
#include <time.h>

static inline uint64_t next_wire_wrapped(uint64_t raw, bool is_signed, size_t bits) {
    const uint64_t top = UINT64_C(1) << (bits - 1), low = raw & (top - 1 + top);
    return is_signed ? (low ^ top) - top : low;
}

// It orders as the number does.
static inline uint64_t next_wire_rank(uint64_t raw, bool is_signed) { return raw ^ (uint64_t)is_signed << 63; }

typedef union next_wire_word {
    uint8_t u8;
    uint16_t u16;
    uint32_t u32;
    uint64_t u64;
    int64_t i64;
    float f32;
    double f64;
} next_wire_word;

static inline uint64_t next_wire_load(const void *value, size_t size, bool is_signed) {
    next_wire_word word = {.u64 = 0};
    memcpy(&word, value, size);
    const uint64_t raw = size == 1 ? word.u8 : size == 2 ? word.u16 : size == 4 ? word.u32 : word.u64;
    return next_wire_wrapped(raw, is_signed, 8 * size);
}

static inline next_wire_word next_wire_word_of(uint64_t raw, size_t size) {
    next_wire_word word = {.u64 = raw};
    if (size == 1) word.u8 = (uint8_t)raw;
    if (size == 2) word.u16 = (uint16_t)raw;
    if (size == 4) word.u32 = (uint32_t)raw;
    return word;
}

static inline void next_wire_save(void *value, size_t size, uint64_t raw) {
    const next_wire_word word = next_wire_word_of(raw, size);
    memcpy(value, &word, size);
}

static inline double next_wire_real(uint64_t raw, size_t size) {
    return size == 4 ? (double)next_wire_word_of(raw, 4).f32 : next_wire_word_of(raw, 8).f64;
}

static inline bool next_wire_fits(next_wire_run *run, uint64_t raw, bool is_signed, size_t bits) {
    return next_wire_wrapped(raw, is_signed, bits) == raw ||
           next_wire_fail(run, NEXT_ERROR_RANGE, "a number is outside its type");
}

static inline bool next_wire_within(next_wire_run *run, const next_wire_form *form, uint64_t raw) {
    bool holds = raw - form->min <= form->max - form->min;
    if (form->element->kind == next_wire_float) {
        const double value = next_wire_real(raw, form->size);
        const double min = next_wire_real(form->min, 8), max = next_wire_real(form->max, 8);
        holds =
            form->size == 4 ? (float)value >= (float)min && (float)value <= (float)max : value >= min && value <= max;
    }
    return holds || next_wire_fail(run, NEXT_ERROR_RANGE, "a value is outside its bounds");
}

static inline bool next_wire_fail_member(next_wire_run *run) {
    return next_wire_fail(run, NEXT_ERROR_UNKNOWN, "the value is no member of its enum");
}

static inline bool next_wire_check_member(next_wire_run *run, const next_wire_form *form, uint64_t code) {
    size_t low = 0;
    for (size_t high = form->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (next_wire_rank(form->members[middle].code, form->is_signed) < next_wire_rank(code, form->is_signed))
            low = middle + 1;
        else high = middle;
    }
    return form->is_open || (low < form->count && form->members[low].code == code) || next_wire_fail_member(run);
}

// The place of a float's or string's member, or `count` if it has none.
static inline size_t next_wire_place(const next_wire_form *form, const void *value) {
    size_t place = 0;
    if (!form->members->text) {
        const double number = next_wire_real(next_wire_load(value, form->size, false), form->size);
        while (place < form->count && form->members[place].number != number) ++place;
        return place;
    }
    // Members that differ only after a NUL are told apart by their address.
    const char *const text = next_wire_pointee(value);
    while (place < form->count && form->members[place].text != text) ++place;
    if (place < form->count || !text) return place;
    for (place = 0; place < form->count && strcmp(form->members[place].text, text) != 0;) ++place;
    return place;
}

static inline bool next_wire_micros_of(next_wire_run *run, const struct timespec *time, uint64_t *raw) {
    const int64_t seconds = (int64_t)time->tv_sec, most = INT64_MAX / 1000000 + 1;
    *raw = (uint64_t)seconds * 1000000 + (uint64_t)time->tv_nsec / 1000;
    if (time->tv_nsec < 0 || time->tv_nsec > 999999999 || seconds > most || seconds < -most ||
        (seconds < 0) != (*raw >> 63))
        return next_wire_fail(run, NEXT_ERROR_RANGE, "a time is too far from 1970, or its nanoseconds are no fraction");
    return true;
}

// The raw bits of a value, which must belong to its form.
static inline bool next_wire_raw_of(next_wire_run *run, const next_wire_form *form, const void *value, uint64_t *raw) {
    if (form->kind == next_wire_bounded)
        return next_wire_raw_of(run, form->element, value, raw) && next_wire_within(run, form, *raw);
    if (form->kind == next_wire_time) return next_wire_micros_of(run, value, raw);
    if (form->kind == next_wire_listed) {
        const size_t place = next_wire_place(form, value);
        *raw = place < form->count ? form->members[place].code : 0;
        return place < form->count || next_wire_fail_member(run);
    }
    *raw = next_wire_load(value, form->size, form->is_signed);
    if (form->kind == next_wire_float) {
        const double number = next_wire_real(*raw, form->size);
        if (number != number) *raw = form->size == 4 ? UINT64_C(0x7fc00000) : UINT64_C(0x7ff8000000000000);
    }
    if (form->kind == next_wire_enum && !next_wire_check_member(run, form, *raw)) return false;
    return next_wire_fits(run, *raw, form->is_signed, form->bits);
}

static inline bool next_wire_store_time(next_wire_run *run, int64_t micros, struct timespec *time) {
    const int64_t seconds = micros / 1000000 - (micros % 1000000 < 0);
    time->tv_sec = (time_t)seconds;
    time->tv_nsec = (long)((micros % 1000000 + 1000000) % 1000000 * 1000);
    return (int64_t)time->tv_sec == seconds || next_wire_fail(run, NEXT_ERROR_RANGE, "a time is outside time_t");
}

static inline bool next_wire_store_member(next_wire_run *run, const next_wire_form *form, uint64_t position,
                                          void *value) {
    for (const next_wire_member *member = form->members; member != form->members + form->count; ++member) {
        if (member->position != position) continue;
        if (member->text) memcpy(value, &member->text, sizeof member->text);
        else if (form->size == 4) *(float *)value = (float)member->number;
        else *(double *)value = member->number;
        return true;
    }
    return next_wire_fail_member(run);
}

// The value of raw bits, which fit the form's width.
static inline bool next_wire_store(next_wire_run *run, const next_wire_form *form, uint64_t raw, void *value) {
    if (form->kind == next_wire_bounded)
        return next_wire_within(run, form, raw) && next_wire_store(run, form->element, raw, value);
    if (form->kind == next_wire_time) return next_wire_store_time(run, next_wire_word_of(raw, 8).i64, value);
    if (form->kind == next_wire_listed) return next_wire_store_member(run, form, raw, value);
    if (form->kind == next_wire_enum && !next_wire_check_member(run, form, raw)) return false;
    next_wire_save(value, form->size, raw);
    return next_wire_fits(run, raw, form->is_signed, 8 * form->size);
}
#endif
