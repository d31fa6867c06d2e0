#ifndef NEXT_IDL_WIRE_BINARY_STRUCTS
#define NEXT_IDL_WIRE_BINARY_STRUCTS
// next:omit
#include "binary-lists.h"
// next:end

namespace next_idl::wire {
struct BinaryPass {
    // The field or variant that an error would be in.
    const char* current = nullptr;

    void rename(std::string_view) {}
};

struct FieldWriter : BinaryPass {
    Writer& out;

    template <typename T, typename F, typename Default>
    void field(const T& value, F form, std::uint32_t, const char* name, Default) {
        current = name;
        pack(out, value, form);
    }
};

struct FieldReader : BinaryPass {
    Reader& in;

    template <typename T, typename F, typename Default>
    void field(T& value, F form, std::uint32_t, const char* name, Default) {
        current = name;
        unpack(in, value, form);
    }
};

template <typename T, typename F>
NEXT_IDL_INLINE void pack_payload(Writer& out, std::uint32_t number, const T& value, F form) {
    if constexpr (is_number<F>) {
        if constexpr (F::coding == Coding::leb) out.numbered_leb(number, written(out, value, form));
        else out.numbered_word(number, written(out, value, form), (F::width + 7) / 8);
    } else {
        std::size_t gap = 1;
        // Where the length is known, a long payload need not be moved to make room for it.
        if constexpr (std::is_base_of_v<String, F> || std::is_base_of_v<Bytes, F>)
            if (value.size() >= 0x7f) gap = leb_size(leb_size(value.size()) + value.size());
        const std::size_t start = out.begin_payload(number, gap);
        pack(out, value, form);
        out.end_payload(start, gap);
    }
}

template <typename T, typename F>
NEXT_IDL_INLINE void unpack_payload(Reader& in, std::size_t size, T& value, F form) {
    const unsigned char* const end = in.begin_payload(size);
    unpack(in, value, form);
    in.end_payload(end);
}

inline constexpr int field_number_bits = 29;
inline constexpr std::uint64_t after_all_fields = std::uint64_t(1) << 32;

template <typename Unknown>
class OpenWriter : public BinaryPass {
public:
    OpenWriter(Writer& out, const Unknown& unknown) : out_(out), start_(out.gap(1)) {
        if (unknown) kept_ = ascending<Uint<32>>(*unknown);
    }

    template <typename T, typename F, typename Default>
    NEXT_IDL_INLINE void field(const T& value, F form, std::uint32_t number, const char* name, Default) {
        write(value, form, number, name);
    }

    template <typename T, typename F, typename Default>
    void field(const T& value, Optional<F>, std::uint32_t number, const char* name, Default) {
        if (value) write(*value, F{}, number, name);
    }

    void finish() {
        if (!kept_.empty()) write_kept_below(after_all_fields);
        current = nullptr;
        check_limit(count_ + next_, max_elements);
        out_.fill_gap(start_, count_ + next_);
    }

private:
    template <typename T, typename F>
    NEXT_IDL_INLINE void write(const T& value, F form, std::uint32_t number, const char* name) {
        const bool is_kept = !kept_.empty() && write_kept_below(number);
        current = name;
        if (is_kept) fail_duplicate();
        pack_payload(out_, number, value, form);
        ++count_;
    }

    // Gives whether the next one has that very number.
    NEXT_IDL_APART bool write_kept_below(std::uint64_t number) {
        current = nullptr;
        for (; next_ < kept_.size() && kept_[next_].rank < number; ++next_) {
            const auto& [own, payload] = held_in<typename Unknown::value_type>(kept_[next_]);
            out_.leb(raw_of(own, Uint<field_number_bits>{}));
            out_.blob(payload.data(), payload.size());
        }
        return next_ < kept_.size() && kept_[next_].rank == number;
    }

    Writer& out_;
    std::vector<Entry> kept_;
    std::size_t start_, count_ = 0, next_ = 0;
};

// The payload that is next in an open struct's input, and how many more there are.
struct Upcoming {
    std::uint64_t number;
    std::size_t size, left;
};

NEXT_IDL_INLINE Upcoming upcoming(Reader& in, std::size_t left) {
    if (left == 0) return {after_all_fields, 0, 0};
    const auto [number, size] = in.header<field_number_bits>();
    return {number, size, left - 1};
}

// Keeps payloads for as long as their numbers lie between two fields'.
template <typename Unknown>
NEXT_IDL_APART Upcoming keep_unknown(Reader& in, Unknown& unknown, Upcoming next, std::uint64_t from,
                                     std::uint64_t below) {
    for (; next.number >= from && next.number < below; next = upcoming(in, next.left)) {
        if (!unknown) unknown.emplace();
        auto key = static_cast<typename Unknown::value_type::key_type>(next.number);
        in.spend(entry_size<typename Unknown::value_type>);
        take_bytes(in, next.size, add_entry(*unknown, key));
    }
    return next;
}

// It goes through the fields beside the input, both ascending, and starts again whenever the input steps back.
// Once the input has ended, it fills in what is missing, from the lowest number up.
template <typename Unknown>
class OpenReader : public BinaryPass {
public:
    NEXT_IDL_INLINE OpenReader(Reader& in, Unknown& unknown, bool* seen)
        : in_(in), unknown_(unknown), seen_(seen), next_(upcoming(in, in.count(max_elements, 16))) {}

    template <typename T, typename F, typename Default>
    NEXT_IDL_INLINE void field(T& value, F form, std::uint32_t number, const char* name, Default fill) {
        keep_below(number);
        passed_ = number + 1;
        bool& seen = seen_[index_++];
        if (next_.number == number) {
            current = name;
            if (std::exchange(seen, true)) fail_duplicate();
            read(value, form);
            current = nullptr;
            next_ = upcoming(in_, next_.left);
        } else if (!seen && (is_optional<F> || (next_.number == after_all_fields && !has_skipped_))) {
            current = name;
            fill_missing<F>(value, fill);
            if constexpr (is_number<F>)
                if (auto* state = state_of(in_, form)) *state = raw_of(value, form);
            current = nullptr;
        } else if (!seen) {
            has_skipped_ = true;
        }
    }

    // Ends a round, and gives whether another is needed.
    NEXT_IDL_INLINE bool goes_on() {
        keep_below(after_all_fields);
        passed_ = index_ = 0;
        return std::exchange(has_skipped_, false) || next_.number != after_all_fields;
    }

private:
    template <typename T, typename F>
    NEXT_IDL_INLINE void read(T& value, F form) {
        unpack_payload(in_, next_.size, value, form);
    }

    template <typename T, typename F>
    NEXT_IDL_INLINE void read(T& value, Optional<F>) {
        unpack_payload(in_, next_.size, emplaced(in_, value), F{});
    }

    NEXT_IDL_INLINE void keep_below(std::uint64_t number) {
        if (next_.number < number) next_ = keep_unknown(in_, unknown_, next_, passed_, number);
    }

    Reader& in_;
    Unknown& unknown_;
    bool* seen_;
    Upcoming next_;
    std::uint32_t passed_ = 0, index_ = 0;
    // Whether this round has gone by a field that may yet come, or be missing.
    bool has_skipped_ = false;
};

template <typename T, typename Decl>
void pack(Writer& out, const T& value, Struct<Decl>) {
    using L = Layout<Decl>;
    out.enter();
    if constexpr (L::shape == Shape::open) {
        OpenWriter pass(out, L::unknown(value));
        try {
            L::parts(pass, value);
            pass.finish();
        } catch (CodecError& error) {
            rethrow_in(error, pass.current);
        }
    } else {
        FieldWriter pass{{}, out};
        try {
            L::parts(pass, value);
        } catch (CodecError& error) {
            rethrow_in(error, pass.current);
        }
    }
    out.align();
    out.leave();
}

template <typename T, typename Decl>
void unpack(Reader& in, T& value, Struct<Decl>) {
    using L = Layout<Decl>;
    in.enter();
    if constexpr (L::shape == Shape::open) {
        bool seen[L::count + 1] = {};
        OpenReader pass(in, L::unknown(value), seen);
        try {
            do L::parts(pass, value);
            while (pass.goes_on());
        } catch (CodecError& error) {
            rethrow_in(error, pass.current);
        }
    } else {
        FieldReader pass{{}, in};
        try {
            L::parts(pass, value);
        } catch (CodecError& error) {
            rethrow_in(error, pass.current);
        }
    }
    in.align();
    in.leave();
}
} // namespace next_idl::wire
#endif
