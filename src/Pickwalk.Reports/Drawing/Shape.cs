namespace Pickwalk.Reports.Drawing;

/// <summary>A part of a drawing, which looks the same in SVG and PDF. X grows to the right, and Y downwards.</summary>
internal abstract record Shape;
