#ifndef NEXT_IDL_WIRE_READER
#define NEXT_IDL_WIRE_READER
// next:omit
#include "writer.h"
// next:end

namespace next_idl::wire {
[[noreturn]] inline void fail_truncated() { fail(Kind::truncated, "the input ends early"); }

class Reader : public Usage {
public:
    Reader(const void* data, std::size_t size)
        : at_(static_cast<const unsigned char*>(data)), end_(at_ + size), last_(end_) {
        budget = Budget::current();
    }

    void align() { free_ = 0; }

    NEXT_IDL_INLINE std::uint64_t bits(unsigned count) {
        const unsigned spare = free_, size = (count + 7 - spare) / 8;
        const std::uint64_t low = spare > 0 ? at_[-1] >> (8 - spare) : 0;
        const std::uint64_t value = low | word(size) << spare;
        free_ = (spare - count) & 7;
        return count < 64 ? value & ((std::uint64_t(1) << count) - 1) : value;
    }

    // The bytes above `size` are any.
    NEXT_IDL_INLINE std::uint64_t fixed(std::size_t size) {
        align();
        return word(size);
    }

    template <int Width>
    NEXT_IDL_INLINE std::uint64_t leb() {
        static_assert(Width >= 7);
        align();
        return at_ != end_ && *at_ < 0x80 ? *at_++ : long_leb<Width>();
    }

    std::uint64_t peek_length() {
        const unsigned char* const start = at_;
        const std::uint64_t length = leb<32>();
        at_ = start;
        return length;
    }

    // A count of things, which the rest of the input must be able to hold.
    NEXT_IDL_INLINE std::size_t count(std::uint64_t limit, std::uint64_t least_bits) {
        const std::uint64_t length = leb<32>();
        check_limit(length, limit);
        if ((length * least_bits + 7) / 8 > left()) fail_truncated();
        return std::size_t(length);
    }

    NEXT_IDL_INLINE std::size_t length() { return count(max_bytes, 8); }

    // The number of a variant or field, and the length of its payload.
    template <int Width>
    NEXT_IDL_INLINE std::pair<std::uint32_t, std::size_t> header() {
        if (left() < 2 || (at_[0] | at_[1]) >= 0x80 || at_[1] > left() - 2) return long_header<Width>();
        align();
        at_ += 2;
        return {at_[-2], at_[-1]};
    }

    // The size is one that `length` gave.
    const unsigned char* take(std::size_t size) { return std::exchange(at_, at_ + size); }

    // Reading stops after so many bytes, until `end_payload` is given what this returns.
    const unsigned char* begin_payload(std::size_t size) { return std::exchange(end_, at_ + size); }

    void end_payload(const unsigned char* outer_end) {
        at_ = std::exchange(end_, outer_end);
        align();
    }

private:
    std::size_t left() const { return std::size_t(end_ - at_); }

    NEXT_IDL_INLINE std::uint64_t word(std::size_t size) {
        if (left() < size) fail_truncated();
        const unsigned char* const at = take(size);
        if (last_ - at < 8) return last_word(at, size);
        std::uint64_t value;
        std::memcpy(&value, at, 8);
        return little_endian(value);
    }

    NEXT_IDL_APART static std::uint64_t last_word(const unsigned char* at, std::size_t size) {
        std::uint64_t value = 0;
        while (size > 0) value = value << 8 | at[--size];
        return value;
    }

    template <int Width>
    NEXT_IDL_APART std::pair<std::uint32_t, std::size_t> long_header() {
        return {std::uint32_t(leb<Width>()), length()};
    }

    template <int Width>
    NEXT_IDL_APART std::uint64_t long_leb() {
        return leb_from<Width, 0>(0);
    }

    // The bytes from `Index` on, after those that gave `value`.
    template <int Width, int Index>
    NEXT_IDL_INLINE std::uint64_t leb_from(std::uint64_t value) {
        if (left() <= Index) fail_truncated();
        const std::uint64_t byte = at_[Index];
        if constexpr (Width - 7 * Index > 7) {
            if (byte >= 0x80) return leb_from<Width, Index + 1>(value | (byte - 0x80) << 7 * Index);
        } else if (byte >> (Width - 7 * Index)) {
            fail(Kind::range, "a number has more bits than ", Width);
        }
        if (Index > 0 && byte == 0) fail(Kind::invalid, "a number has a needless last byte");
        at_ += Index + 1;
        return value | byte << 7 * Index;
    }

    // `end_` is that of the payload, and `last_` that of the whole input.
    const unsigned char *at_, *end_, *last_;
    // The bits that are left in the byte before `at_`.
    unsigned free_ = 0;
};
} // namespace next_idl::wire
#endif
