namespace Pickwalk.Experiments.Output;

/// <summary>A finished chart of the study's results, as SVG text.</summary>
internal sealed record Figure(string FileName, string Caption, string Svg);
