namespace Steinmetz.Quadrature;

/// <summary>The substitution t ↦ tᵖᵒʷᵉʳ for one singular end of an integral. It remembers the guesses that failed. Not thread-safe.</summary>
internal sealed class Ending
{
    private readonly int[] powers;
    private int rejected;

    private Ending(int[] powers, bool isSure) => (this.powers, IsSure) = (powers, isSure);

    /// <summary>Whether the power is known to make the integrand analytic.</summary>
    public bool IsSure { get; }

    /// <summary>The power to use; <see cref="RuleBook.AnyPower"/> once all guesses have failed.</summary>
    public int Power => rejected < powers.Length ? powers[rejected] : RuleBook.AnyPower;

    public static Ending Known(int power) => new([power], isSure: true);

    public static Ending Guessed(params int[] powers) => new(powers, isSure: false);

    public Ending Fork() => (Ending)MemberwiseClone();

    public void Reject() => rejected++;
}
