using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pickwalk.Formats.Input;

/// <summary>
/// The names of an enumeration's values in files and options, such as <c>largest-gap</c> for <c>LargestGap</c>.
/// A <see cref="JsonStringEnumMemberNameAttribute"/> on a value overrides its name.
/// </summary>
internal static class EnumNames
{
    public static string Of<T>(T value)
        where T : struct, Enum =>
        typeof(T).GetField(value.ToString())?.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name
        ?? JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Of);

    /// <summary>The value with a name, in any letter case; null if there is none.</summary>
    public static T? Parse<T>(string name)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Where(value => Of(value).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault();
}
