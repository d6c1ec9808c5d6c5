using System.Diagnostics;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Work;

namespace Steinmetz.Claims;

/// <summary>Decides claims in order, under one time limit.</summary>
internal static class Checker
{
    private static readonly Verdict OutOfTime = new(Status.Undecided, "out of time");

    /// <summary>A verdict for each claim.</summary>
    /// <exception cref="InvalidSolidException">A number in a claim turns out not to be defined.</exception>
    public static IReadOnlyList<Verdict> Check(IReadOnlyList<Claim> claims, MeasureOptions options, CancellationToken cancellation)
    {
        var (started, volumes, verdicts) = (Stopwatch.GetTimestamp(), new Volumes(), new List<Verdict>());
        foreach (var claim in claims)
        {
            options.Progress?.Report(new MeasureProgress("Checking", (double)verdicts.Count / claims.Count));

            // Work that ran out of time may still be using the volumes.
            verdicts.Add(verdicts is [.., { Obstacle: Obstacle.OutOfTime }]
                ? OutOfTime with { Obstacle = Obstacle.OutOfTime }
                : Decide(claim, volumes, options, options.TimeLimit - Stopwatch.GetElapsedTime(started), cancellation));
        }

        return verdicts;
    }

    private static Verdict Decide(Claim claim, Volumes volumes, MeasureOptions options, TimeSpan? timeLeft, CancellationToken cancellation)
    {
        var interim = OutOfTime;
        try
        {
            return Background.Run(
                token => claim.Decide(new Inquiry(
                    volumes, options.Digits, timeLeft / 4, new Job(options.Threads, null, token), verdict => Volatile.Write(ref interim, verdict))),
                timeLeft,
                cancellation);
        }
        catch (TimeoutException)
        {
            return Volatile.Read(ref interim) with { Obstacle = Obstacle.OutOfTime };
        }
        catch (UnboundedRegionException unbounded)
        {
            // Its volume may be finite, so the claim is not known to be false.
            return new Verdict(Status.Undecided, new UnboundedSolidException(unbounded.Direction).Message) { Obstacle = Obstacle.Unbounded };
        }
    }
}
