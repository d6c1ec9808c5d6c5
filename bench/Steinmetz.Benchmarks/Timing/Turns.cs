namespace Steinmetz.Benchmarks.Timing;

/// <summary>
/// Times rivals alternately and keeps the fastest run of each. A shared machine slows down for seconds at a time, so a
/// ratio of two blocks of runs would measure that instead.
/// </summary>
internal static class Turns
{
    /// <summary>The least time of each timer. One that gives up in any turn, with null, has no time and is not run again.</summary>
    public static double?[] Fastest(int turns, params Func<double?>[] timers)
    {
        double?[] fastest = [.. timers.Select(_ => double.PositiveInfinity)];
        for (var turn = 0; turn < turns; turn++)
        {
            foreach (var (index, timer) in timers.Index())
            {
                if (fastest[index] is { } best)
                {
                    fastest[index] = timer() is { } time ? Math.Min(best, time) : null;
                }
            }
        }

        return fastest;
    }
}
