namespace Pickwalk.Tests.Support;

/// <summary>Handles each progress report at once. <see cref="Progress{T}"/> would queue it for later.</summary>
internal sealed class ProgressListener<T>(Action<T> onReport) : IProgress<T>
{
    public void Report(T value) => onReport(value);
}
