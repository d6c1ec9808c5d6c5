namespace Steinmetz.Algebra;

/// <summary>The numbers of a <see cref="Polynomial"/>'s variables.</summary>
internal static class Axis
{
    public const int X = 0;
    public const int Y = 1;
    public const int Z = 2;

    /// <summary>The first of the variables that are free for parameters and eliminations.</summary>
    public const int Spare = 3;

    /// <summary>The number of variables, the spare ones included.</summary>
    public const int Count = 7;
}
