namespace Pickwalk.Cli.Commands;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Violations = 1;
    public const int BadInput = 2;
    public const int SomeUnplanned = 3;

    // As shells report Ctrl-C.
    public const int Interrupted = 130;
}
