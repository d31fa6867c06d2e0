// next:omit
#include <optional>
#include <type_traits>
#include <utility>
// next:end
#ifndef NEXT_IDL_BOX
#define NEXT_IDL_BOX
namespace next_idl {
// An optional value on the heap, for a type that holds itself. It is copied and compared as its value is.
template <typename T>
class Box {
public:
    Box() = default;
    Box(decltype(nullptr)) noexcept {}
    Box(std::nullopt_t) noexcept {}
    template <typename U, std::enable_if_t<std::is_same_v<std::decay_t<U>, T>, int> = 0>
    Box(U&& value) : held(new T(std::forward<U>(value))) {}
    template <typename U, std::enable_if_t<std::is_same_v<U, T>, int> = 0>
    Box(std::optional<U> other) : held(other ? new T(std::move(*other)) : nullptr) {}
    Box(const Box& other) : held(other ? new T(*other) : nullptr) {}
    Box(Box&& other) noexcept : held(std::exchange(other.held, nullptr)) {}
    ~Box() { delete held; }

    Box& operator=(Box other) noexcept {
        std::swap(held, other.held);
        return *this;
    }

    explicit operator bool() const noexcept { return held != nullptr; }
    bool has_value() const noexcept { return held != nullptr; }
    void reset() noexcept { *this = nullptr; }
    template <typename... Args>
    T& emplace(Args&&... args) { return *(*this = T{std::forward<Args>(args)...}); }

    T& value() { return held ? *held : throw std::bad_optional_access(); }
    const T& value() const { return held ? *held : throw std::bad_optional_access(); }
    T value_or(T other) const { return held ? *held : other; }
    T& operator*() { return *held; }
    const T& operator*() const { return *held; }
    T* operator->() { return held; }
    const T* operator->() const { return held; }

    friend bool operator==(const Box& a, const Box& b) { return a && b ? *a == *b : !a && !b; }
    friend bool operator!=(const Box& a, const Box& b) { return !(a == b); }
    friend bool operator<(const Box& a, const Box& b) { return b && (!a || *a < *b); }
    // Without these, std::optional would take a box for a value that is always there.
    template <typename U> friend bool operator==(const Box& a, const std::optional<U>& b) { return a == Box(b); }
    template <typename U> friend bool operator==(const std::optional<U>& a, const Box& b) { return Box(a) == b; }
    template <typename U> friend bool operator!=(const Box& a, const std::optional<U>& b) { return a != Box(b); }
    template <typename U> friend bool operator!=(const std::optional<U>& a, const Box& b) { return Box(a) != b; }

private:
    T* held = nullptr;
};
} // namespace next_idl
#endif
