using System.Collections.Immutable;
using Steinmetz.Geometry;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Meaning;

/// <summary>What a text says about a point, with its names resolved and its limits checked, but nothing multiplied out.</summary>
internal abstract record Condition;

/// <summary>The term is below zero, or, unless <paramref name="Strict"/>, equal to it.</summary>
internal sealed record Inequality(Term Term, bool Strict) : Condition;

internal sealed record AllOf(ImmutableArray<Condition> Parts) : Condition;

internal sealed record AnyOf(ImmutableArray<Condition> Parts) : Condition;

internal sealed record NoneOf(Condition Operand) : Condition;

/// <summary>A named solid, which is multiplied out once however often it is used.</summary>
internal sealed record Shared(Condition Condition) : Condition;

/// <summary>The image of a solid under an invertible map.</summary>
internal sealed record Mapped(Condition Operand, AffineMap Map) : Condition;

/// <summary>A solid that is not written with inequalities, and the way to find it.</summary>
internal sealed record Known(Func<Region> Find) : Condition;

/// <summary>A condition and where it was written, for the faults that only multiplying it out reveals.</summary>
internal sealed record Written(Condition Condition, SourceText Source, Place Place) : Condition;
