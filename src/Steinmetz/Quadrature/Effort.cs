namespace Steinmetz.Quadrature;

/// <summary>What all patches of one round agree on, so that they can use the same rules.</summary>
/// <param name="Bits">The precision of the rules.</param>
/// <param name="PieceSize">
/// At hundreds of digits a Gauss rule costs more to make than to use. Then just one is made, of this size, and panels are
/// cut into as many pieces as it needs. Null at lower precision, where each panel takes the size that suits it.
/// </param>
/// <param name="IsShared">Whether a single sum is long enough to be shared among threads.</param>
internal sealed record Effort(int Bits, int? PieceSize, bool IsShared)
{
    private const int GuardBits = 40;
    private const int LeastAccuracyForPieces = 250;

    /// <summary>For an inner integral: the precision of its integrand, on the one thread.</summary>
    public static Effort Plain { get; } = new(0, null, false);

    /// <summary>For trying a guess: the hardware's rules, whatever the precision of the integrand.</summary>
    public static Effort Trial { get; } = new(RuleBook.HardwareBits, null, false);

    /// <param name="accuracy">The bits wanted of the largest patch.</param>
    /// <param name="patches">How many patches there are.</param>
    /// <param name="isNested">Whether any takes a double integral, beside which making rules costs nothing.</param>
    public static Effort For(double accuracy, int patches, bool isNested) => new(
        BitsFor(accuracy),
        isNested || accuracy < LeastAccuracyForPieces ? null : CheapestSize(accuracy, patches),
        IsShared: BitsFor(accuracy) > RuleBook.HardwareBits);

    /// <summary>The working precision for so many correct bits.</summary>
    public static int BitsFor(double accuracy) => (Math.Max((int)accuracy + GuardBits, RuleBook.HardwareBits) + 63) / 64 * 64;

    /// <summary>
    /// Measured in long products, a rule of n nodes costs about 0.4 n² to make, and a patch about 12 n ρ to sum twice, since
    /// the number of its pieces grows like the Bernstein radius ρ that the rule needs.
    /// </summary>
    private static int CheapestSize(double accuracy, int patches) => Enumerable.Range(6, 30)
        .Select(halfBitsPerNode => 2 * (int)(accuracy / halfBitsPerNode))
        .MinBy(size => (0.4 * size * size) + (12.0 * patches * size * (double.Exp2(accuracy / (2 * size)) + 3)));
}
