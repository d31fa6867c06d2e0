// next:omit
#include <type_traits>
// next:end
#ifndef NEXT_IDL_PRINT
#define NEXT_IDL_PRINT
namespace next_idl {
// How `<<` of a struct or union prints a member: by the highest rank that suits its type.
template <int n> struct rank : rank<n - 1> {};
template <> struct rank<0> {};

template <typename Out, typename T>
Out& print(Out& out, const char* label, const T& v) {
    print_as(out << label, v, rank<6>{});
    return out;
}
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<6>) -> std::enable_if_t<std::is_arithmetic_v<T>> {
    if constexpr (std::is_same_v<T, bool>) out << (v ? "true" : "false");
    else out << +v;
}
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<5>) -> decltype(v.c_str(), void()) { out << '"' << v << '"'; }
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<5>) -> decltype(v.has_value(), *v, void()) { v ? print(out, "", *v) : out << "null"; }
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<5>) -> decltype(v.time_since_epoch(), void()) { print(out, "", v.time_since_epoch()); }
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<4>) -> decltype(T::period::den, void()) {
    out << v.count() * (1000000000 * T::period::num / T::period::den) << "ns";
}
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<3>) -> decltype(v.begin(), void()) {
    const char* separator = "";
    out << '[';
    for (const auto& item : v) print(out, separator, item), separator = ", ";
    out << ']';
}
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<2>) -> decltype(out << v, void()) { out << v; }
template <typename Out, typename T>
auto print_as(Out& out, const T& v, rank<1>) -> decltype(v.first, void()) { print(print(out, "", v.first), ": ", v.second); }
template <typename Out, typename T>
void print_as(Out& out, const T&, rank<0>) { out << '?'; }
} // namespace next_idl
#endif
