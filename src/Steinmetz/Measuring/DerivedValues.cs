using Steinmetz.Quadrature;
using Steinmetz.Symbolic;

namespace Steinmetz.Measuring;

/// <summary>What holds for every derived value: the time to look for it, and its check against the quadrature.</summary>
internal static class DerivedValues
{
    /// <summary>The quadrature's error is an estimate, so it is given room before a difference counts as a fault.</summary>
    private const int CheckSlack = 100;

    /// <summary>The time that <see cref="FormSearch.Brief"/> gives one search.</summary>
    public static TimeSpan BriefSearch { get; } = TimeSpan.FromSeconds(2);

    /// <summary>The precision at which an enclosure rounds to so many digits.</summary>
    public static int BitsFor(int digits) => (int)((digits + 3) * Math.Log2(10));

    /// <exception cref="InvalidOperationException">They disagree, which is a fault of ours.</exception>
    public static void RequireAgreement(Estimate derived, Estimate quadrature)
    {
        if ((derived.Value - quadrature.Value).Abs() > derived.Error + (CheckSlack * quadrature.Error))
        {
            throw new InvalidOperationException("the derived closed form and the quadrature disagree, so neither is shown");
        }
    }

    /// <summary>The proven digits of an enclosure, with its form if there is one.</summary>
    public static Measurement Round(Estimate enclosure, Form? form, int digits) =>
        Rounding.Round(enclosure.Value, enclosure.Error, digits, BoundKind.Proven) with { Exact = form is null ? null : new ClosedForm(form, FormStatus.Derived) };
}
