namespace Steinmetz.Working.Formulas;

/// <summary>A function cannot be written with square roots by the methods here. The step that needed it then says so.</summary>
internal sealed class NoFormulaException() : Exception("There is no formula.");
