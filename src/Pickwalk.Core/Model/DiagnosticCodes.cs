namespace Pickwalk.Model;

/// <summary>The codes of the diagnostics that the model and the solver give. A released code never changes.</summary>
internal static class DiagnosticCodes
{
    // Errors.
    public const string InvalidValue = "invalid-value";
    public const string MissingValue = "missing-value";
    public const string RepeatedName = "repeated-name";
    public const string UnknownName = "unknown-name";
    public const string IncompleteRule = "incomplete-rule";
    public const string UnsuitableAlgorithm = "unsuitable-algorithm";
    public const string UnsuitableRouting = "unsuitable-routing";
    public const string NoRoute = "no-route";
    public const string LengthsTooDifferent = "lengths-too-different";
    public const string TooLarge = "too-large";
    public const string NotEnoughMemory = "not-enough-memory";

    // Warnings.
    public const string OtherWarning = "warning";
    public const string InitialBatchingChanged = "initial-batching-changed";
}
