using System.Diagnostics.CodeAnalysis;

namespace Steinmetz.Work;

/// <summary>Checks of our own reasoning. A failure is a fault of ours, never the user's, and stops any number being printed.</summary>
internal static class Invariant
{
    public static void Require([DoesNotReturnIf(false)] bool holds, string claim)
    {
        if (!holds)
        {
            throw Broken(claim);
        }
    }

    public static InvalidOperationException Broken(string claim) => new($"Broken invariant: {claim}.");
}
