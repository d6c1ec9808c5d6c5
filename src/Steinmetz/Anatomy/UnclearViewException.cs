namespace Steinmetz.Anatomy;

/// <summary>The boundary cannot be read from this direction or at this precision, and must be read again from another.</summary>
/// <param name="claim">What should have held.</param>
internal sealed class UnclearViewException(string claim) : Exception(claim)
{
    public static void Unless(bool holds, string claim)
    {
        if (!holds)
        {
            throw new UnclearViewException(claim);
        }
    }
}
