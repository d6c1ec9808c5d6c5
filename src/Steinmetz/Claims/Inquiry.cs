using Steinmetz.Work;

namespace Steinmetz.Claims;

/// <summary>What the work on one claim may use.</summary>
/// <param name="Volumes">Shared by all claims of a text.</param>
/// <param name="Digits">How far to compare numbers that cannot be proved equal.</param>
/// <param name="DerivationTime">How long to look for one closed form before going on with digits.</param>
/// <param name="Job">The threads and the way to stop.</param>
/// <param name="Interim">Takes the verdict that stands if time runs out now.</param>
internal sealed record Inquiry(Volumes Volumes, int Digits, TimeSpan? DerivationTime, Job Job, Action<Verdict> Interim);
