#ifndef NEXT_IDL_WIRE_UTF8
#define NEXT_IDL_WIRE_UTF8
// next:omit
#include "errors.h"
// next:end
#include <cstring>

namespace next_idl::wire {
// An automaton without branches. A state is a shift, at which each byte's row holds the next state.
struct Utf8 {
    enum : std::uint64_t { bad = 0, whole = 6, one = 12, two = 18, three = 24, e0 = 30, ed = 36, f0 = 42, f4 = 48 };
    std::uint64_t rows[256] = {};

    constexpr Utf8() {
        allow(whole, 0x00, 0x7f, whole);
        allow(whole, 0xc2, 0xdf, one);
        allow(whole, 0xe0, 0xe0, e0);
        allow(whole, 0xe1, 0xec, two);
        allow(whole, 0xed, 0xed, ed);
        allow(whole, 0xee, 0xef, two);
        allow(whole, 0xf0, 0xf0, f0);
        allow(whole, 0xf1, 0xf3, three);
        allow(whole, 0xf4, 0xf4, f4);
        allow(one, 0x80, 0xbf, whole);
        allow(two, 0x80, 0xbf, one);
        allow(three, 0x80, 0xbf, two);
        allow(e0, 0xa0, 0xbf, one);
        allow(ed, 0x80, 0x9f, one);
        allow(f0, 0x90, 0xbf, two);
        allow(f4, 0x80, 0x8f, two);
    }

    constexpr void allow(std::uint64_t from, int first, int last, std::uint64_t to) {
        for (int byte = first; byte <= last; ++byte) rows[byte] |= to << from;
    }
};

inline constexpr Utf8 utf8;

// Of two words, which may overlap.
template <typename Word>
bool are_ascii(const unsigned char* first, const unsigned char* second) {
    Word a, b;
    std::memcpy(&a, first, sizeof a);
    std::memcpy(&b, second, sizeof b);
    return ((a | b) & Word(0x8080808080808080)) == 0;
}

inline void check_any_text(const unsigned char* at, std::size_t size) {
    const unsigned char* const end = at + size;
    std::uint64_t state = Utf8::whole;
    for (; end - at >= 16; at += 16) {
        if (are_ascii<std::uint64_t>(at, at + 8) && (state & 63) == Utf8::whole) continue;
        for (int index = 0; index < 16; ++index) state = utf8.rows[at[index]] >> (state & 63);
    }
    if (size >= 16 && are_ascii<std::uint64_t>(end - 16, end - 8) && (state & 63) == Utf8::whole) return;
    for (; at != end; ++at) state = utf8.rows[*at] >> (state & 63);
    if ((state & 63) != Utf8::whole) fail(Kind::invalid, "a string is not UTF-8");
}

inline void check_text(const void* text, std::size_t size) {
    const auto* at = static_cast<const unsigned char*>(text);
    if (size >= 8 ? size <= 16 && are_ascii<std::uint64_t>(at, at + size - 8)
                  : size >= 4 && are_ascii<std::uint32_t>(at, at + size - 4))
        return;
    check_any_text(at, size);
}
} // namespace next_idl::wire
#endif
