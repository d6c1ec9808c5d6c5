namespace Steinmetz.Language.Meaning;

/// <summary>A function of the language, which takes one argument or, if <paramref name="TakesSeveral"/>, any number.</summary>
internal sealed record Function(string Name, bool TakesSeveral, Func<Term[], Term> Apply);

internal static class Functions
{
    private static readonly Function[] All =
    [
        new("abs", false, arguments => arguments[0].Abs()),
        new("max", true, Term.Max),
        new("min", true, Term.Min),
        new("sqrt", false, arguments => arguments[0].Sqrt()),
    ];

    public static string Names => string.Join(", ", All.Select(function => function.Name));

    public static Function? Find(string name) => Array.Find(All, function => function.Name == name);
}
