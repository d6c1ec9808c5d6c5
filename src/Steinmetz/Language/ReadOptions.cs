using System.Collections.Immutable;

namespace Steinmetz.Language;

/// <summary>What a text is read for.</summary>
internal enum Goal
{
    /// <summary>The solid itself, at its true size.</summary>
    Shape,

    /// <summary>Only its volume, so that a solid which is stretched along the axes can stand in for it.</summary>
    Volume,

    /// <summary>Only the area of a region in two coordinates.</summary>
    Area,
}

/// <summary>What is said beside a text about how to read it.</summary>
internal sealed record ReadOptions
{
    public Goal Goal { get; init; }

    /// <summary>The named solid to take.</summary>
    public string? SolidName { get; init; }

    /// <summary>The letters that stand for x, y and z, or for x and y.</summary>
    public ImmutableArray<string> Variables { get; init; } = [];

    /// <summary>The text of a constant for each of some letters. It replaces any value that the text gives the letter.</summary>
    public ImmutableSortedDictionary<string, string> Values { get; init; } = ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    /// <summary>Whether letters that only scale the axes may stay without a value. The goal has to be a volume or an area.</summary>
    public bool AllowsSizes { get; init; }

    /// <summary>To how many digits a transcendental coefficient is rounded; null to refuse it.</summary>
    public int? CoefficientDigits { get; init; }
}
