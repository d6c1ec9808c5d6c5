namespace Steinmetz;

/// <summary>What a <see cref="ClosedForm"/> rests on.</summary>
public enum FormStatus
{
    /// <summary>It matches the digits, at least 15 more than were used to find it. That is not a proof.</summary>
    Recognised,

    /// <summary>It was worked out in exact arithmetic: no step rested on an estimate or a guess.</summary>
    Derived,
}
