namespace Steinmetz;

/// <summary>A measured number and the distance within which the true one lies. Immutable, and compared by value.</summary>
public sealed record Measurement
{
    internal Measurement(string value, string radius, int digits, bool isComplete, BoundKind bound) =>
        (Value, Radius, Digits, IsComplete, Bound) = (value, radius, digits, isComplete, bound);

    /// <summary>
    /// The number in decimal, the same in every locale: <c>5.545</c>, or <c>4.189e36</c> for an extreme size.
    /// Its last digit may be off by one. An exact zero is <c>0</c>.
    /// </summary>
    public string Value { get; }

    /// <summary>The distance from <see cref="Value"/> within which the true number lies, rounding included, such as <c>3e-15</c>.</summary>
    public string Radius { get; }

    /// <summary>How many significant digits were reached. At 0, <see cref="Value"/> shows one digit that is not yet established.</summary>
    public int Digits { get; }

    /// <summary>Whether the work was finished: all the digits asked for were reached, or an integral was found to be 0 within the radius.</summary>
    public bool IsComplete { get; internal init; }

    /// <summary>What <see cref="Radius"/> rests on.</summary>
    public BoundKind Bound { get; }

    /// <summary>A closed form, or null if none was sought or found. A derived one makes the digits proven; a recognised one does not.</summary>
    public ClosedForm? Exact { get; internal init; }

    /// <summary>The powers of symbolic sizes by which <see cref="Value"/> is to be multiplied, if there are any. <see cref="Exact"/> includes them.</summary>
    internal Symbolic.Form? Sizes { get; init; }

    /// <summary>The value and its radius, as in <c>5.545 +/- 2e-4</c>.</summary>
    public override string ToString() => $"{Value} +/- {Radius}";
}
