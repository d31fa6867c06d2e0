#ifndef NEXT_IDL_WIRE_WRITER
#define NEXT_IDL_WIRE_WRITER
// next:omit
#include "errors.h"
// next:end
#include <cstring>
#include <memory>

namespace next_idl::wire {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
inline std::uint64_t little_endian(std::uint64_t word) { return __builtin_bswap64(word); }
#else
inline std::uint64_t little_endian(std::uint64_t word) { return word; }
#endif

inline void check_limit(std::uint64_t length, std::uint64_t limit) {
    if (length > limit) fail(Kind::limit, "a length is over the limit: ", length);
}

inline std::size_t leb_size(std::uint64_t value) {
    std::size_t size = 1;
    for (; value >= 0x80; value >>= 7) ++size;
    return size;
}

NEXT_IDL_INLINE unsigned char* put_leb(unsigned char* at, std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) *at++ = static_cast<unsigned char>(value | 0x80);
    *at = static_cast<unsigned char>(value);
    return at + 1;
}

// Collects a message, on the stack while it is short.
class Writer : public Usage {
public:
    Writer() : begin_(small_), at_(small_), end_(small_ + sizeof small_) {}
    Writer(const Writer&) = delete;
    Writer& operator=(const Writer&) = delete;

    const unsigned char* data() const { return begin_; }
    std::size_t size() const { return std::size_t(at_ - begin_); }
    void align() { free_ = 0; }

    // The value has no bits above `count`.
    NEXT_IDL_INLINE void bits(std::uint64_t value, unsigned count) {
        unsigned char* at = room(8);
        const unsigned spare = free_;
        if (spare > 0) at[-1] = static_cast<unsigned char>(at[-1] | value << (8 - spare));
        put_word(at, value >> spare);
        at_ = at + (count + 7 - spare) / 8;
        free_ = (spare - count) & 7;
    }

    NEXT_IDL_INLINE void fixed(std::uint64_t value, std::size_t size) {
        unsigned char* at = room(8);
        put_word(at, value);
        end_at(at + size);
    }

    NEXT_IDL_INLINE void leb(std::uint64_t value) { end_at(put_leb(room(10), value)); }

    void blob(const void* bytes, std::size_t size) {
        check_limit(size, max_bytes);
        unsigned char* at = put_leb(room(size + 4), size);
        copy(at, static_cast<const unsigned char*>(bytes), size);
        end_at(at + size);
    }

    // Leaves `size` bytes for a LEB that is not known yet, and gives the place after them.
    NEXT_IDL_INLINE std::size_t gap(std::size_t size) {
        end_at(room(size) + size);
        return this->size();
    }

    // These two write a variant or field whose payload is one number.
    NEXT_IDL_INLINE void numbered_leb(std::uint32_t number, std::uint64_t value) {
        unsigned char* const start = put_leb(room(16), number) + 1;
        unsigned char* const end = put_leb(start, value);
        start[-1] = static_cast<unsigned char>(end - start);
        end_at(end);
    }

    NEXT_IDL_INLINE void numbered_word(std::uint32_t number, std::uint64_t value, unsigned char size) {
        unsigned char* const at = put_leb(room(16), number);
        *at = size;
        put_word(at + 1, value);
        end_at(at + 1 + size);
    }

    // A variant's or field's number, and a gap for the length of its payload.
    NEXT_IDL_INLINE std::size_t begin_payload(std::uint32_t number, std::size_t gap_size = 1) {
        end_at(put_leb(room(5 + gap_size), number) + gap_size);
        return size();
    }

    NEXT_IDL_INLINE void end_payload(std::size_t start, std::size_t gap_size = 1) {
        fill_gap(start, size() - start, gap_size);
    }

    NEXT_IDL_INLINE void fill_gap(std::size_t start, std::size_t value, std::size_t gap_size = 1) {
        if (value < 0x80 && gap_size == 1) begin_[start - 1] = static_cast<unsigned char>(value);
        else fill_wide_gap(start, value, gap_size);
        align();
    }

private:
    static void put_word(unsigned char* at, std::uint64_t word) {
        word = little_endian(word);
        std::memcpy(at, &word, 8);
    }

    // Most texts are short, and two moves that overlap are faster than a call.
    static void copy(unsigned char* to, const unsigned char* from, std::size_t size) {
        if (size > 16) {
            std::memcpy(to, from, size);
        } else if (size >= 8) {
            std::memcpy(to, from, 8);
            std::memcpy(to + size - 8, from + size - 8, 8);
        } else if (size >= 4) {
            std::memcpy(to, from, 4);
            std::memcpy(to + size - 4, from + size - 4, 4);
        } else if (size > 0) {
            to[0] = from[0];
            to[size / 2] = from[size / 2];
            to[size - 1] = from[size - 1];
        }
    }

    NEXT_IDL_INLINE unsigned char* room(std::size_t size) {
        if (std::size_t(end_ - at_) < size) grow(size);
        return at_;
    }

    void end_at(unsigned char* at) {
        at_ = at;
        free_ = 0;
    }

    NEXT_IDL_RARE void grow(std::size_t more) {
        const std::size_t used = size(), capacity = 2 * (used + more);
        std::unique_ptr<unsigned char[]> larger(new unsigned char[capacity]);
        std::memcpy(larger.get(), begin_, used);
        large_ = std::move(larger);
        begin_ = large_.get();
        at_ = begin_ + used;
        end_ = begin_ + capacity;
    }

    NEXT_IDL_APART void fill_wide_gap(std::size_t start, std::size_t value, std::size_t gap_size) {
        check_limit(value, max_bytes);
        if (const std::size_t more = leb_size(value) - gap_size) {
            room(more);
            std::memmove(begin_ + start + more, begin_ + start, size() - start);
            at_ += more;
        }
        put_leb(begin_ + start - gap_size, value);
    }

    unsigned char *begin_, *at_, *end_;
    // The bits that are left in the byte before `at_`.
    unsigned free_ = 0;
    std::unique_ptr<unsigned char[]> large_;
    unsigned char small_[4096];
};
} // namespace next_idl::wire
#endif
