namespace Steinmetz.Benchmarks.Timing;

/// <summary>
/// Times rivals alternately and keeps the fastest run of each. A shared machine slows down for seconds at a time, so a
/// ratio of two blocks of runs would measure that instead.
/// </summary>
internal static class Turns
{
    /// <summary>The least time of each timer. One that gives up, with null, is not run again.</summary>
    public static double?[] Fastest(int turns, params Func<double?>[] timers)
    {
        double?[] fastest = [.. timers.Select(timer => timer())];
        for (var turn = 1; turn < turns; turn++)
        {
            foreach (var (index, timer) in timers.Index())
            {
                if (fastest[index] is not null && timer() is { } time && time < fastest[index])
                {
                    fastest[index] = time;
                }
            }
        }

        return fastest;
    }
}
