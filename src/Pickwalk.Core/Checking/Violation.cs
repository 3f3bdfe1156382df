namespace Pickwalk.Checking;

/// <summary>One thing that is wrong with a plan.</summary>
public sealed class Violation
{
    internal Violation(ViolationKind kind, FormattableString message)
    {
        Kind = kind;
        Message = FormattableString.Invariant(message);
    }

    /// <summary>What sort of fault it is.</summary>
    public ViolationKind Kind { get; }

    /// <summary>Where the fault is, with the values involved.</summary>
    public string Message { get; }

    /// <inheritdoc />
    public override string ToString() => Message;
}
