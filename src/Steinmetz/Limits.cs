namespace Steinmetz;

/// <summary>The largest input that is accepted. Input past a limit is refused at once.</summary>
public static class Limits
{
    /// <summary>The most significant digits that can be asked for.</summary>
    public static int Digits => 100_000;

    /// <summary>The most threads that can be asked for.</summary>
    public static int Threads => 1024;

    /// <summary>The most characters in the text of a solid.</summary>
    public static int TextLength => 1_000_000;

    /// <summary>The most names, numbers and symbols in the text of a solid.</summary>
    public static int Tokens => 100_000;

    /// <summary>The deepest nesting of brackets.</summary>
    public static int Nesting => 200;

    /// <summary>The highest degree of an expression as it is written, before any terms cancel.</summary>
    public static int Degree => 200;

    /// <summary>The most decimal digits in a numerator or denominator, written or computed.</summary>
    public static int NumberDigits => 10_000;

    /// <summary>The highest degree, over the rationals, of the field that the square roots generate.</summary>
    public static int FieldDegree => 32;

    /// <summary>The most cases into which abs, min and max may split one inequality.</summary>
    public static int Cases => 4096;

    /// <summary>The most characters that the polynomials may take when multiplied out, by an estimate made beforehand.</summary>
    public static int ExpandedLength => 25_000_000;
}
