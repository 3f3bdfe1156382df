namespace Pickwalk.Formats.Input;

/// <summary>The codes of the diagnostics that only JSON files give. A released code never changes.</summary>
internal static class JsonCodes
{
    /// <summary>A file does not follow the syntax of JSON.</summary>
    public const string InvalidJson = "invalid-json";

    /// <summary>An object has a field that its format does not have.</summary>
    public const string UnknownField = "unknown-field";

    /// <summary>A file has a format version that this program cannot read.</summary>
    public const string UnknownFormatVersion = "unknown-format-version";
}
