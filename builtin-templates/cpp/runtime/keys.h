#ifndef NEXT_IDL_WIRE_KEYS
#define NEXT_IDL_WIRE_KEYS
// next:omit
#include "enums.h"
// next:end
#include <algorithm>
#include <vector>

namespace next_idl::wire {
// An entry of a set or map. It has no type, so that sorting is compiled once.
struct Entry {
    std::uint64_t rank;
    std::string_view text;
    const void* held;

    bool operator<(const Entry& other) const { return rank != other.rank ? rank < other.rank : text < other.text; }
};

// These check nothing, so that a bad key is refused where it is written, with its path.
template <typename T, Coding C, bool Signed, int Width>
Entry entry_of(const T& key, Number<C, Signed, Width>) {
    if constexpr (std::is_enum_v<T>)
        return {rank_of(static_cast<std::uint64_t>(static_cast<CodeOf<T, Signed, Width>>(key)), Signed), {}, nullptr};
    else return {rank_of(static_cast<std::uint64_t>(key), Signed), {}, nullptr};
}

template <typename Decl, int Width>
Entry entry_of(const Decl& key, Listed<Decl, Width>) {
    const auto held = static_cast<HeldBy<Decl>>(key);
    std::size_t rank = 0;
    while (rank < std::size(Layout<Decl>::values) && !(Layout<Decl>::values[rank] == held)) ++rank;
    return {rank, {}, nullptr};
}

inline Entry entry_of(std::string_view key, String) { return {0, key, nullptr}; }

template <typename T>
const auto& key_in(const typename T::value_type& entry) {
    if constexpr (std::is_same_v<typename T::key_type, typename T::value_type>) return entry;
    else return entry.first;
}

template <typename T>
const typename T::value_type& held_in(const Entry& entry) {
    return *static_cast<const typename T::value_type*>(entry.held);
}

template <typename K, typename T>
std::vector<Entry> ascending(const T& entries) {
    std::vector<Entry> sorted(entries.size());
    Entry* next = sorted.data();
    for (const auto& entry : entries) {
        *next = entry_of(key_in<T>(entry), K{});
        next++->held = std::addressof(entry);
    }
    std::sort(sorted.begin(), sorted.end());
    return sorted;
}

[[noreturn]] inline void fail_duplicate() { fail(Kind::duplicate, "a key or a field's number stands twice"); }

template <typename T>
void add_key(T& set, typename T::key_type& key) {
    if (!set.insert(std::move(key)).second) fail_duplicate();
}

template <typename T>
typename T::mapped_type& add_entry(T& map, typename T::key_type& key) {
    const std::size_t before = map.size();
    auto& value = map[std::move(key)];
    if (map.size() == before) fail_duplicate();
    return value;
}

// With the links of its node and its share of a table.
template <typename T>
inline constexpr std::uint64_t entry_size = sizeof(typename T::value_type) + 4 * sizeof(void*);
} // namespace next_idl::wire
#endif
