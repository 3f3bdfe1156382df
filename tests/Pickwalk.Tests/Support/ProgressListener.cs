namespace Pickwalk.Tests.Support;

/// <summary>Hears progress at once, where <see cref="Progress{T}"/> would post it for later.</summary>
internal sealed class ProgressListener<T>(Action<T> hear) : IProgress<T>
{
    public void Report(T value) => hear(value);
}
