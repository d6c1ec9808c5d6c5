using Steinmetz.Publishing.Figures.Drawings;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>A picture. Only documents for the LaTeX and Markdown writers have any.</summary>
/// <param name="Id">A word for a file's name.</param>
/// <param name="Description">Plain text, for a reader who cannot see it.</param>
/// <param name="Drawing">The picture.</param>
internal sealed record Figure(string Id, string Description, Drawing Drawing) : Block;
