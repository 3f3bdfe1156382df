namespace Pickwalk.Server.Submissions;

/// <summary>A request that is not carried out. It is answered as problem details.</summary>
internal sealed class RequestException(int status, FieldError[] faults) : Exception(string.Join('\n', faults.Select(fault => fault.Describe())))
{
    public int Status => status;

    public FieldError[] Faults => faults;

    public static RequestException Of(string field, string message, int status = StatusCodes.Status400BadRequest) =>
        new(status, [new(field, message)]);
}
