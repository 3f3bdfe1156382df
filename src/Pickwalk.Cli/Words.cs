using static System.FormattableString;

namespace Pickwalk.Cli;

/// <summary>Figures as a sentence shows them.</summary>
internal static class Words
{
    public static string Count(int count, string one, string? many = null) =>
        Invariant($"{count:N0} {(count == 1 ? one : many ?? one + "s")}");

    public static string Distance(double distance) => Invariant($"{distance:#,0.##}");

    public static string Seconds(TimeSpan time) => Invariant($"{time.TotalSeconds:0.0} s");
}
