namespace Pickwalk.Support;
internal static class Knob
{
    public static long[] N = new long[8];
    static Knob() { if (Environment.GetEnvironmentVariable("K_STAT") != null) AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine("Time " + string.Join(" ", N)); }
    public static double Of(string name, double fallback) => Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : fallback;
}
