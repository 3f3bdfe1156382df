using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pickwalk.Formats.Input;

/// <summary>
/// How files and options spell an enumeration's values: <c>largest-gap</c> for <c>LargestGap</c>, unless it has a name of its own.
/// </summary>
internal static class EnumNames
{
    public static string Of<T>(T value)
        where T : struct, Enum =>
        typeof(T).GetField(value.ToString())?.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name
        ?? JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Of);

    public static T? Parse<T>(string name)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(value => Of(value).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)).Cast<T?>().FirstOrDefault();
}
