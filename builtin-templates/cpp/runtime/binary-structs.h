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
void pack_payload(Writer& out, std::uint32_t number, const T& value, F form) {
    std::size_t gap = 1;
    // Where the length is known, a long payload need not be moved to make room for it.
    if constexpr (std::is_base_of_v<String, F> || std::is_base_of_v<Bytes, F>)
        if (value.size() >= 0x7f) gap = leb_size(leb_size(value.size()) + value.size());
    const std::size_t start = out.begin_payload(number, gap);
    pack(out, value, form);
    out.end_payload(start, gap);
}

template <typename T, typename F>
void unpack_payload(Reader& in, std::size_t size, T& value, F form) {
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
    void field(const T& value, F form, std::uint32_t number, const char* name, Default) {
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
    void write(const T& value, F form, std::uint32_t number, const char* name) {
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

// It goes through the fields beside the input, both ascending, and starts again whenever the input steps back.
// A last round fills in what is missing.
template <typename Unknown>
class OpenReader : public BinaryPass {
public:
    OpenReader(Reader& in, Unknown& unknown, bool* seen) : in_(in), unknown_(unknown), seen_(seen) {
        unknown.reset();
        left_ = in.count(max_elements, 16);
        advance();
    }

    template <typename T, typename F, typename Default>
    void field(T& value, F form, std::uint32_t number, const char* name, Default fill) {
        if (number_ < number) keep_below(number);
        bool& seen = seen_[index_++];
        passed_ = number + 1;
        if (number_ == number) {
            current = name;
            if (std::exchange(seen, true)) fail_duplicate();
            read(value, form);
            ++filled_;
            advance();
        } else if (number_ == after_all_fields && !seen && filled_before(index_ - 1)) {
            current = name;
            fill_missing<F>(value, fill);
            remember(value, form);
            seen = true;
            ++filled_;
        }
    }

    // Ends a round, and gives whether another is needed.
    bool goes_on(std::size_t count) {
        if (number_ != after_all_fields) keep_below(after_all_fields);
        passed_ = index_ = first_missing_ = 0;
        return number_ != after_all_fields || filled_ < count;
    }

private:
    template <typename T, typename F>
    void read(T& value, F form) {
        unpack_payload(in_, size_, value, form);
    }

    template <typename T, typename F>
    void read(T& value, Optional<F>) {
        unpack_payload(in_, size_, emplaced(in_, value), F{});
    }

    template <typename T, typename F> void remember(const T&, F) {}

    template <typename T, typename F, std::size_t Place>
    void remember(const T& value, Delta<F, Place> form) {
        if (auto* state = state_of(in_, form)) *state = raw_of(value, F{});
    }

    // The first missing field by number is the one to report, so none is filled in before those below it.
    bool filled_before(std::size_t index) {
        while (first_missing_ < index && seen_[first_missing_]) ++first_missing_;
        return first_missing_ == index;
    }

    void advance() {
        current = nullptr;
        number_ = after_all_fields;
        if (left_ == 0) return;
        --left_;
        number_ = in_.leb(field_number_bits);
        size_ = in_.length();
    }

    NEXT_IDL_APART void keep_below(std::uint64_t number) {
        for (current = nullptr; number_ >= passed_ && number_ < number; advance()) {
            if (!unknown_) unknown_.emplace();
            auto key = static_cast<typename Unknown::value_type::key_type>(number_);
            in_.spend(entry_size<typename Unknown::value_type>);
            take_bytes(in_, size_, add_entry(*unknown_, key));
        }
    }

    Reader& in_;
    Unknown& unknown_;
    bool* seen_;
    // The number and size are those of the payload that is next in the input.
    std::uint64_t number_ = 0, passed_ = 0;
    std::size_t size_ = 0, left_ = 0, index_ = 0, filled_ = 0, first_missing_ = 0;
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
            while (pass.goes_on(L::count));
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
