#ifndef NEXT_IDL_WIRE_ERRORS
#define NEXT_IDL_WIRE_ERRORS
#include <cstddef>
#include <cstdint>
#include <exception>
#include <string>
#include <string_view>
#include <utility>

// They put the fast paths in the code for each field, and keep the others out of it.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define NEXT_IDL_INLINE __attribute__((always_inline)) inline
#define NEXT_IDL_APART __attribute__((noinline))
#define NEXT_IDL_RARE __attribute__((noinline, cold))
#else
#define NEXT_IDL_INLINE inline
#define NEXT_IDL_APART
#define NEXT_IDL_RARE
#endif

namespace next_idl {
// Why a value could not be written or read.
class CodecError : public std::exception {
public:
    enum class Kind { truncated, invalid, range, unknown, duplicate, missing, limit, mismatch };

    CodecError(Kind kind, std::string reason) : kind_(kind), message_(std::move(reason)) {}

    Kind kind() const noexcept { return kind_; }
    // It leads to the part at fault, as in `orders[2].payment`, and is empty for the whole value.
    std::string path() const { return message_.substr(0, path_size_); }
    const char* what() const noexcept override { return message_.c_str(); }

    // Puts a name, or an index in brackets, before the path.
    void prepend(std::string_view step) {
        const std::string_view dot = has_path_ && (path_size_ == 0 || message_[0] != '[') ? "." : "";
        message_.insert(0, std::string(step).append(has_path_ ? dot : ": "));
        path_size_ += step.size() + dot.size();
        has_path_ = true;
    }

private:
    Kind kind_;
    std::string message_;
    std::size_t path_size_ = 0;
    bool has_path_ = false;
};

inline const char* to_string(CodecError::Kind kind) {
    static constexpr const char* names[] = {"truncated", "invalid", "range", "unknown",
                                            "duplicate", "missing", "limit", "mismatch"};
    return names[static_cast<int>(kind)];
}

// While it lives, the decoders on this thread may together allocate only so many bytes.
class Budget {
public:
    explicit Budget(std::uint64_t bytes) : left_(bytes), outer_(std::exchange(current(), this)) {}
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;
    ~Budget() { current() = outer_; }

    static Budget*& current() {
        static thread_local Budget* budget = nullptr;
        return budget;
    }

    void spend(std::uint64_t bytes) {
        if (bytes > left_) throw CodecError(CodecError::Kind::limit, "the value takes more memory than its budget");
        left_ -= bytes;
        if (outer_) outer_->spend(bytes);
    }

private:
    std::uint64_t left_;
    Budget* outer_;
};
} // namespace next_idl

namespace next_idl::wire {
using Kind = CodecError::Kind;

inline constexpr int max_depth = 64;
inline constexpr std::uint64_t max_bytes = 1 << 26;
inline constexpr std::uint64_t max_elements = 1 << 24;

[[noreturn]] inline void fail(Kind kind, const char* reason) { throw CodecError(kind, reason); }

[[noreturn]] inline void fail(Kind kind, const char* reason, std::uint64_t number, bool is_signed = false) {
    throw CodecError(kind, reason + (is_signed ? std::to_string(std::int64_t(number)) : std::to_string(number)));
}

// These two go on with the error that is being handled, one step further out. A null name is no step.
[[noreturn]] inline void rethrow_in(CodecError& error, const char* name) {
    if (name) error.prepend(name);
    throw;
}

[[noreturn]] inline void rethrow_at(CodecError& error, std::size_t index) {
    error.prepend('[' + std::to_string(index) + ']');
    throw;
}

// How much of the limits a message has used. An error ends the message, so nothing is put back then.
struct Usage {
    int depth = 0;
    std::uint64_t hollow = 0;
    // What each delta field was in the message before, by its place in the struct; null outside a stream.
    std::uint64_t* previous = nullptr;
    Budget* budget = nullptr;

    void enter() {
        if (++depth > max_depth) fail(Kind::limit, "more than 64 structs and unions are nested");
    }
    void leave() { --depth; }
    void spend(std::uint64_t bytes) {
        if (budget) budget->spend(bytes);
    }
    // Elements that take no bits are all alike, so the first, which began at `before`, stands for the rest.
    void repeat_hollow(std::uint64_t before, std::uint64_t count) {
        hollow = before + count * (1 + hollow - before);
        if (hollow > max_elements) fail(Kind::limit, "more than 2^24 elements take no bits");
    }
};
} // namespace next_idl::wire
#endif
