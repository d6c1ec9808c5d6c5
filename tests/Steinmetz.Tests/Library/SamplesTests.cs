namespace Steinmetz.Tests.Library;

/// <summary>The C# samples of the README and the docs. Another test checks that each sample there stands in a file named like this one.</summary>
public class SamplesTests
{
    [Fact]
    public void Readme()
    {
        var volume = Solid.Parse("x^2 + y^2 + z^2 <= 1, z >= 1/2").Volume(digits: 20);
        Shows(volume.Value, "0.65449846949787359135");
    }

    [Fact]
    public void Measuring()
    {
        var bicylinder = Solid.Parse("x^2 + y^2 <= 1, y^2 + z^2 <= 1");
        var volume = bicylinder.Volume(digits: 10);
        Shows(volume.Value, "5.333333333");
        Shows(volume.Radius, "4e-10");
    }

    [Fact]
    public void ClosedForms()
    {
        var options = new MeasureOptions { Search = FormSearch.Thorough, Prove = true };
        var form = Solid.Parse("x^2 + y^2 + z^2 <= 1, z >= 1/2").Volume(options).Exact!;
        Shows(form, "5 pi/24");
        Shows(form.SymPy, "5*pi/24");
        Shows(form.Status, "Derived");
    }

    [Fact]
    public void BuildingInCode()
    {
        var (x, y, z) = (Expression.X, Expression.Y, Expression.Z);
        var cube = Expression.Max(Expression.Abs(x), Expression.Abs(y), Expression.Abs(z)) <= 1;
        var ball = x.Pow(2) + y.Pow(2) + z.Pow(2) < 0.25m;
        Shows((cube & !ball).Volume().Value, "7.47640122440170");
    }

    [Fact]
    public void Options()
    {
        var options = new MeasureOptions { Digits = 30, TimeLimit = TimeSpan.FromMinutes(5), Threads = 1 };
        var volume = Solid.Parse("x^2 + y^2 + z^2 <= 1").Volume(options, CancellationToken.None);
        Shows(volume.IsComplete, "True");
    }

    private static void Shows(object actual, string shown) => Assert.Equal(shown, actual.ToString());
}
