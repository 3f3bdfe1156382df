namespace Pickwalk.Formats;

/// <summary>A file that cannot be used. Each line of the message names the file, the place, the value and a remedy.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message)
    {
    }

    internal InputException(string file, string? place, string message)
        : base(Describe(file, place, message))
    {
    }

    internal static string Describe(string file, string? place, string message) =>
        $"{file}{(place is null ? "" : ", " + place)}: {message}";

    /// <summary>A user's value as a message shows it: quoted, on one line, and not too long.</summary>
    internal static string Quote(string value) => $"'{(value.Length > 60 ? value[..60] + "…" : value).ReplaceLineEndings(" ")}'";
}
