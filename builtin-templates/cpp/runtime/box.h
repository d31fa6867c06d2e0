// next:omit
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
    template <typename U, std::enable_if_t<std::is_same_v<std::decay_t<U>, T>, int> = 0>
    Box(U&& value) : held(new T(std::forward<U>(value))) {}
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

    T& operator*() { return *held; }
    const T& operator*() const { return *held; }
    T* operator->() { return held; }
    const T* operator->() const { return held; }

    friend bool operator==(const Box& a, const Box& b) { return a && b ? *a == *b : !a && !b; }
    friend bool operator!=(const Box& a, const Box& b) { return !(a == b); }

private:
    T* held = nullptr;
};
} // namespace next_idl
#endif
