using Steinmetz.Measures;

namespace Steinmetz;

public sealed partial class Solid
{
    /// <summary>Measures the volume to so many significant digits, with no time limit, and looks briefly for a closed form.</summary>
    /// <param name="digits">From 1 to <see cref="Limits.Digits"/>.</param>
    /// <param name="cancellation">Ends the call at once, even during a long step of the algebra.</param>
    /// <exception cref="UnboundedSolidException">No box holds the solid.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public Measurement Volume(int digits = MeasureOptions.DefaultDigits, CancellationToken cancellation = default) =>
        Volume(new MeasureOptions { Digits = digits }, cancellation);

    /// <summary>Measures the volume. If time runs out, the result has the digits that were reached, and is not complete.</summary>
    /// <param name="options">The digits, the time limit and the threads.</param>
    /// <param name="cancellation">Ends the call at once, even during a long step of the algebra.</param>
    /// <exception cref="UnboundedSolidException">No box holds the solid.</exception>
    /// <exception cref="TimeoutException">Time ran out before there was any estimate.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public Measurement Volume(MeasureOptions options, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        Measurement VolumeOf(Geometry.Region region, MeasureOptions wanted) => TimedVolume.Measure(region, wanted, cancellation);
        return problem?.Measure(VolumeOf, options, cancellation) ?? VolumeOf(Region, options);
    }
}
