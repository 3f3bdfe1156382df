using System.Globalization;
using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Formats.Output;

/// <summary>Figures as a sentence shows them.</summary>
internal static class DisplayText
{
    public static string Count(int count, string one, string? many = null) =>
        Invariant($"{count:N0} {(count == 1 ? one : many ?? one + "s")}");

    public static string Distance(double distance) => double.IsNaN(distance) ? "not stated" : Invariant($"{distance:#,0.##}");

    public static string Amount(decimal amount) => Invariant($"{amount:0.######}");

    public static string Seconds(TimeSpan time) => Invariant($"{time.TotalSeconds:0.0} s");

    /// <summary>Rounded up, so that a delay is never shown as none.</summary>
    public static string Duration(TimeSpan time) => (long)Math.Ceiling(time.TotalSeconds) switch
    {
        < 60 and var seconds => Invariant($"{seconds} s"),
        < 3600 and var seconds => Invariant($"{seconds / 60} min {seconds % 60} s"),
        var seconds => Invariant($"{(seconds + 59) / 3600:N0} h {(seconds + 59) / 60 % 60} min"),
    };

    /// <summary>A time of a plan: on the clock if its start is known, with the date on another day.</summary>
    public static string Moment(Plan plan, TimeSpan time) => (plan.Origin + time) is { } moment
        ? moment.ToString(moment.Date == plan.Origin!.Value.Date ? "HH:mm" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
        : Invariant($"{(long)time.TotalHours}:{time:mm\\:ss}");

    public static string? Part(Batch batch, string order) =>
        batch.Parts.Where(part => part.Order == order).Select(part => Invariant($"part {part.Number} of {part.Of}")).FirstOrDefault();
}
