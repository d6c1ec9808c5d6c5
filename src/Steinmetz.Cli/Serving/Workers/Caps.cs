namespace Steinmetz.Cli.Serving.Workers;

/// <summary>The most time and resident memory that one job may take.</summary>
internal sealed record Caps(int Seconds, int Megabytes);
