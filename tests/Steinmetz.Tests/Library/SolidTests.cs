using System.Globalization;

namespace Steinmetz.Tests.Library;

public class SolidTests
{
    [Fact]
    public void Volume_OfOneSolidFromManyThreads_IsTheSame()
    {
        var solid = Solid.Parse("x^2 + y^2 <= sqrt(2), abs(z) <= 1");
        var volumes = new Measurement[4];
        Parallel.For(0, volumes.Length, i => volumes[i] = solid.Volume(new MeasureOptions { Threads = i + 1, Search = FormSearch.Thorough }));
        Assert.Equal("8.88576587631673", Assert.Single(volumes.Distinct()).Value);
    }

    [Fact]
    public void Volume_OfAnUnboundedSolid_GivesTheDirection()
    {
        var error = Assert.Throws<UnboundedSolidException>(() => Solid.Parse("y^2 + z^2 <= 1, x <= 0").Volume());
        Assert.Equal([-1, 0, 0], error.Direction.Select(component => Math.Round(component, 2)));
    }

    [Fact]
    public void Volume_IgnoresTheLocale()
    {
        var (original, foreign) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (foreign.NumberFormat.NumberDecimalSeparator, foreign.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = foreign;
        try
        {
            Assert.Equal("4.19e-9 +/- 2e-12", Solid.Parse("x^2 + y^2 + z^2 <= 0.1e-5").Volume(3).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void ParseAndVolume_HonourACancelledToken()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => Solid.Parse("x <= 1", cancelled));
        Assert.Throws<OperationCanceledException>(() => Solid.Empty.Volume(15, cancelled));
    }
}
