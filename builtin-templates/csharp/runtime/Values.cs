using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

/// <summary>A value or none, whether or not <typeparamref name="T"/> can be null.</summary>
public struct Optional<T> : IEquatable<Optional<T>>
{
    private readonly T value;

    public Optional(T value)
    {
        this.value = value;
        HasValue = value != null;
    }

    public bool HasValue { get; }

    public T Value => HasValue ? value : throw new InvalidOperationException("The optional has no value.");

    public T GetValueOrDefault(T fallback = default(T)) => HasValue ? value : fallback;

    public static implicit operator Optional<T>(T value) => new Optional<T>(value);
    public static bool operator ==(Optional<T> left, Optional<T> right) => left.Equals(right);
    public static bool operator !=(Optional<T> left, Optional<T> right) => !left.Equals(right);

    public bool Equals(Optional<T> other) => HasValue == other.HasValue && Values.Equal(value, other.value);
    public override bool Equals(object other) => other is Optional<T> && Equals((Optional<T>)other);
    public override int GetHashCode() => HasValue ? Values.Hash(value) : 0;
    public override string ToString() => HasValue ? Values.Show(value) : "null";
}

/// <summary>Compares, hashes and prints collections by what they hold.</summary>
internal static class Values
{
    public static bool Equal(object a, object b)
    {
        if (a is string || !(a is IEnumerable) || !(b is IEnumerable)) return Equals(a, b);
        if (a is IDictionary map && b is IDictionary other)
        {
            // Not by a dictionary's own comparer, of which Hash knows nothing.
            return map.Count == other.Count && SameItems(map.Keys, other.Keys) && Items(map.Keys).All(key => Equal(map[key], other[key]));
        }
        if (IsSet(a)) return SameItems(a, b);
        return Items(a).Count() == Items(b).Count() && Items(a).Zip(Items(b), Equal).All(same => same);
    }

    public static int Hash(object value)
    {
        if (value is string || !(value is IEnumerable)) return value?.GetHashCode() ?? 0;
        if (value is IDictionary map) return Items(map.Keys).Aggregate(0, (hash, key) => hash ^ Mix(Hash(key), map[key]));
        return IsSet(value) ? Items(value).Aggregate(0, (hash, item) => hash ^ Hash(item)) : Items(value).Aggregate(1, Mix);
    }

    public static string Show(object value)
    {
        if (value is IFormattable formattable) return formattable.ToString(null, CultureInfo.InvariantCulture);
        if (value is string || !(value is IEnumerable)) return value?.ToString() ?? "null";
        if (value is IDictionary map) return "{" + string.Join(", ", Items(map.Keys).Select(key => Show(key) + ": " + Show(map[key]))) + "}";
        return "[" + string.Join(", ", Items(value).Select(Show)) + "]";
    }

    /// <summary>Prints as a record does, given each property's name and then its value.</summary>
    public static string Show(string type, object[] properties)
    {
        var parts = Enumerable.Range(0, properties.Length / 2).Select(at => properties[2 * at] + " = " + Show(properties[2 * at + 1]));
        return type + " { " + string.Join(", ", parts) + " }";
    }

    private static int Mix(int hash, object item) => unchecked(31 * hash + Hash(item));

    private static bool SameItems(object a, object b) => new HashSet<object>(Items(a)).SetEquals(Items(b));

    private static IEnumerable<object> Items(object collection) => ((IEnumerable)collection).Cast<object>();

    private static bool IsSet(object collection) =>
        !(collection is IList) && collection.GetType().GetInterfaces().Any(one => one.IsGenericType && one.GetGenericTypeDefinition() == typeof(ISet<>));
}
