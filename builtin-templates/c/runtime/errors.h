#ifndef NEXT_WIRE_ERRORS_DEFINED
#define NEXT_WIRE_ERRORS_DEFINED
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef enum next_status {
    NEXT_OK,
    NEXT_ERROR_TRUNCATED,
    NEXT_ERROR_INVALID,
    NEXT_ERROR_RANGE,
    NEXT_ERROR_UNKNOWN,
    NEXT_ERROR_DUPLICATE,
    NEXT_ERROR_MISSING,
    NEXT_ERROR_LIMIT,
    NEXT_ERROR_MISMATCH,
    // The value is good, but the buffer is shorter than the size that was given back.
    NEXT_ERROR_NO_ROOM,
} next_status;

static inline const char *next_status_name(next_status status) {
    static const char *const names[] = {"ok",        "truncated", "invalid", "range",    "unknown",
                                        "duplicate", "missing",   "limit",   "mismatch", "no room"};
    return names[status];
}

// More about a status other than NEXT_OK. Every function takes NULL in its place.
typedef struct next_error {
    const char *reason;
    // It leads to the part at fault, as in `orders[2].payment`, and is empty for the whole value. A longer one is cut.
    char path[1024];
} next_error;

// The memory that a decoded value points into. To use it again, set `used` to 0.
typedef struct next_arena {
    void *memory;
    size_t size;
    size_t used;
} next_arena;

#define NEXT_WIRE_MAX_DEPTH 64
#define NEXT_WIRE_MAX_BYTES (UINT32_C(1) << 26)
#define NEXT_WIRE_MAX_ELEMENTS (UINT32_C(1) << 24)

// What writing and reading share. A function that takes it returns false once it has set `status`.
typedef struct next_wire_run {
    next_status status;
    next_error *error;
    int depth;
    uint64_t hollow;
    // What each field was in the message before; NULL outside a stream.
    uint64_t *previous;
} next_wire_run;

static inline bool next_wire_fail(next_wire_run *run, next_status status, const char *reason) {
    run->status = status;
    if (run->error) {
        run->error->reason = reason;
        run->error->path[0] = '\0';
    }
    return false;
}

// These two put a step before the path of a failure.
static inline bool next_wire_in(next_wire_run *run, const char *name) {
    if (!run->error) return false;
    char *path = run->error->path;
    const size_t most = sizeof run->error->path - 1, dot = path[0] != '\0' && path[0] != '[';
    size_t step = strlen(name), rest = strlen(path);
    if (step > most - dot) step = most - dot;
    if (rest > most - dot - step) rest = most - dot - step;
    memmove(path + step + dot, path, rest);
    memcpy(path, name, step);
    if (dot) path[step] = '.';
    path[step + dot + rest] = '\0';
    return false;
}

static inline bool next_wire_at(next_wire_run *run, size_t index) {
    char text[24] = {0}, *start = text + 22;
    *start = ']';
    do *--start = (char)('0' + index % 10);
    while (index /= 10);
    *--start = '[';
    return next_wire_in(run, start);
}

static inline bool next_wire_enter(next_wire_run *run) {
    return ++run->depth <= NEXT_WIRE_MAX_DEPTH ||
           next_wire_fail(run, NEXT_ERROR_LIMIT, "more than 64 structs and unions are nested");
}

static inline bool next_wire_limit(next_wire_run *run, uint64_t length, uint64_t limit) {
    return length <= limit || next_wire_fail(run, NEXT_ERROR_LIMIT, "a length is over the limit");
}

// Elements that take no bits are all alike, so the first, which began at `before`, stands for the rest.
static inline bool next_wire_repeat_hollow(next_wire_run *run, uint64_t before, uint64_t count) {
    run->hollow = before + count * (1 + run->hollow - before);
    return run->hollow <= NEXT_WIRE_MAX_ELEMENTS ||
           next_wire_fail(run, NEXT_ERROR_LIMIT, "more than 2^24 elements take no bits");
}

static inline bool next_wire_fail_duplicate(next_wire_run *run) {
    return next_wire_fail(run, NEXT_ERROR_DUPLICATE, "a key or a field's number stands twice");
}

// Zeroed memory for so many things, or NULL if the arena has no room for them.
static inline void *next_wire_allocate(next_arena *arena, size_t count, size_t size) {
    if (!arena || arena->used >= arena->size) return NULL;
    // A type's alignment divides its size.
    const size_t lowest = size & (0 - size),
                 alignment = lowest < _Alignof(max_align_t) ? lowest : _Alignof(max_align_t);
    uint8_t *const start = (uint8_t *)arena->memory + arena->used;
    const size_t padding = (size_t)(0 - (uintptr_t)start) & (alignment - 1), left = arena->size - arena->used;
    if (padding > left || count > (left - padding) / size) return NULL;
    arena->used += padding + count * size;
    return memset(start + padding, 0, count * size);
}
#endif
