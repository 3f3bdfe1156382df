namespace Pickwalk.Experiments;

/// <summary>A chart of the study.</summary>
internal sealed record Figure(string FileName, string Caption, string Svg);
