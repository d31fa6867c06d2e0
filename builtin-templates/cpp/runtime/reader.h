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

    std::uint64_t bits(unsigned count) {
        const unsigned spare = free_, size = (count + 7 - spare) / 8;
        const std::uint64_t low = spare > 0 ? at_[-1] >> (8 - spare) : 0;
        const std::uint64_t value = low | word(size) << spare;
        free_ = (spare - count) & 7;
        return count < 64 ? value & ((std::uint64_t(1) << count) - 1) : value;
    }

    // The bytes above `size` are any.
    std::uint64_t fixed(std::size_t size) {
        align();
        return word(size);
    }

    // The width is at least 16.
    std::uint64_t leb(int width) {
        align();
        return at_ != end_ && *at_ < 0x80 ? *at_++ : long_leb(width);
    }

    std::uint64_t peek_length() {
        const unsigned char* const start = at_;
        const std::uint64_t length = leb(32);
        at_ = start;
        return length;
    }

    // A count of things, which the rest of the input must be able to hold.
    std::size_t count(std::uint64_t limit, std::uint64_t least_bits) {
        const std::uint64_t length = leb(32);
        check_limit(length, limit);
        if ((length * least_bits + 7) / 8 > left()) fail_truncated();
        return std::size_t(length);
    }

    std::size_t length() { return count(max_bytes, 8); }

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

    std::uint64_t word(std::size_t size) {
        if (left() < size) fail_truncated();
        std::uint64_t value = 0;
        if (last_ - at_ >= 8) {
            std::memcpy(&value, at_, 8);
            value = little_endian(value);
        } else {
            for (std::size_t index = 0; index < size; ++index) value |= std::uint64_t(at_[index]) << 8 * index;
        }
        at_ += size;
        return value;
    }

    NEXT_IDL_APART std::uint64_t long_leb(int width) {
        const unsigned char* at = at_;
        std::uint64_t value = 0;
        for (int shift = 0; shift < width; shift += 7) {
            if (at == end_) fail_truncated();
            const std::uint64_t byte = *at++;
            if (width - shift < 7 && (byte & 0x7f) >> (width - shift)) break;
            value |= (byte & 0x7f) << shift;
            if (byte >= 0x80) continue;
            if (byte == 0) fail(Kind::invalid, "a number has a needless last byte");
            at_ = at;
            return value;
        }
        fail(Kind::range, "a number has more bits than ", std::uint64_t(width));
    }

    // `end_` is that of the payload, and `last_` that of the whole input.
    const unsigned char *at_, *end_, *last_;
    // The bits that are left in the byte before `at_`.
    unsigned free_ = 0;
};
} // namespace next_idl::wire
#endif
