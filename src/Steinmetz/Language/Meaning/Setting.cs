namespace Steinmetz.Language.Meaning;

/// <summary>What the interpreter is told about a text, beyond its syntax.</summary>
/// <param name="Polar">Which of r, theta, rho and phi are coordinates.</param>
/// <param name="Digits">To how many digits a transcendental coefficient is rounded; null if it is refused.</param>
/// <param name="PiIsOne">Whether π only scales the axes, and is taken as 1 wherever it is not an angle.</param>
internal sealed record Setting(IReadOnlyCollection<string> Polar, int? Digits, bool PiIsOne);
