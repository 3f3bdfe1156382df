namespace Pickwalk.Formats.Options;

/// <summary>The codes of the diagnostics about options. A released code never changes.</summary>
internal static class OptionCodes
{
    /// <summary>Two options or fields contradict each other.</summary>
    public const string ConflictingOptions = "conflicting-options";

    /// <summary>A value has more decimals than can be used.</summary>
    public const string ValueRounded = "value-rounded";
}
