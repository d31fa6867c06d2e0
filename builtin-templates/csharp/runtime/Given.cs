using System;

/// <summary>A field that is left out, or given. What is given may be null.</summary>
public struct Given<T> : IEquatable<Given<T>>
{
    private readonly T value;

    public Given(T value)
    {
        this.value = value;
        IsGiven = true;
    }

    public bool IsGiven { get; }

    public T Value => IsGiven ? value : throw new InvalidOperationException("The field is left out.");

    public static implicit operator Given<T>(T value) => new Given<T>(value);
    public static bool operator ==(Given<T> left, Given<T> right) => left.Equals(right);
    public static bool operator !=(Given<T> left, Given<T> right) => !left.Equals(right);

    public bool Equals(Given<T> other) => IsGiven == other.IsGiven && Values.Equal(value, other.value);
    public override bool Equals(object other) => other is Given<T> && Equals((Given<T>)other);
    public override int GetHashCode() => IsGiven ? Values.Hash(value) : 0;
    public override string ToString() => IsGiven ? Values.Show(value) : "absent";
}
