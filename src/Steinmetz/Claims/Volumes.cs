using Steinmetz.Derivation;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Proof;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Claims;

/// <summary>The volumes that claims speak of, each found once: as a derived closed form, or else as a symbol with proven bounds.</summary>
internal sealed class Volumes
{
    private const int CrossCheckDigits = 10;

    private readonly Dictionary<Region, Form> forms = [];
    private readonly Dictionary<string, Sweep> sweeps = [];
    private readonly Dictionary<(string Symbol, int Digits), Estimate> bounds = [];

    public static bool IsClosed(Form form) => !SymbolsIn(form).Any();

    /// <exception cref="UnboundedRegionException">The region is unbounded.</exception>
    public Form Of(Region region, Inquiry inquiry)
    {
        if (!forms.TryGetValue(region, out var form))
        {
            var sweep = Sweep.Of(region, inquiry.Job);
            forms[region] = form = sweep.Patches.Count == 0 ? Form.Zero : TryDerive(sweep, inquiry) ?? NewSymbol(sweep);
        }

        return form;
    }

    /// <summary>A proven enclosure, from volumes that are each known to so many digits.</summary>
    public Ball Enclose(Form form, int digits, Job job)
    {
        var bits = (4 * digits) + 64;
        return form.ToBall(bits, SymbolsIn(form).Distinct().ToDictionary(symbol => symbol, symbol =>
        {
            if (!bounds.TryGetValue((symbol, digits), out var bound))
            {
                bounds[(symbol, digits)] = bound = VolumeProof.Refine(sweeps[symbol], digits, job).Last();
            }

            return ToBall(bound, bits);
        }));
    }

    private static Ball ToBall(Estimate estimate, int bits) => Ball.From(estimate.Value, bits).Widen(Ball.From(estimate.Error, bits));

    private static Form? TryDerive(Sweep sweep, Inquiry inquiry)
    {
        try
        {
            return Background.Run(token => Derive(sweep, new Job(inquiry.Job.Threads, null, token)), inquiry.DerivationTime, inquiry.Job.Cancellation);
        }
        catch (TimeoutException)
        {
            return null;
        }
    }

    private static Form? Derive(Sweep sweep, Job job)
    {
        if (VolumeDerivation.TryDerive(sweep, job) is not { } derivation)
        {
            return null;
        }

        // The quadrature is no part of the proof. It only keeps a fault in the derivation from passing for one.
        var form = Simplifier.Simplify(derivation.Value, job);
        var estimate = VolumeIntegral.Refine(sweep, CrossCheckDigits, job).Last();
        var nearby = ToBall(estimate with { Error = estimate.Value.Scale(-3 * CrossCheckDigits) }, 128);
        Invariant.Require(form.Enclose(64).Overlaps(nearby), "a derived volume agrees with the quadrature");
        return form;
    }

    private static IEnumerable<string> SymbolsIn(Form form) => form switch
    {
        Form.Symbol symbol => [symbol.Name],
        Form.Sum sum => sum.Parts.SelectMany(SymbolsIn),
        Form.Product product => product.Parts.SelectMany(SymbolsIn),
        Form.Power power => SymbolsIn(power.Base),
        Form.Call call => SymbolsIn(call.Argument),
        _ => [],
    };

    private Form NewSymbol(Sweep sweep)
    {
        var name = FormattableString.Invariant($"V{sweeps.Count}");
        sweeps[name] = sweep;
        return Form.Named(name);
    }
}
