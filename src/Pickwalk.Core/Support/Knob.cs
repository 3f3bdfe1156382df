namespace Pickwalk.Support;
internal static class Knob
{
    public static double Of(string name, double fallback) => Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : fallback;
}
