using Pickwalk.Application.Errors;
using Pickwalk.Formats;

namespace Pickwalk.Tests.Application;

/// <summary>Which exceptions are shown to the user as diagnostics, and which are bugs.</summary>
public class RefusalTests
{
    [Fact]
    public void A_lack_of_memory_is_recognised_inside_the_exception_of_a_parallel_loop()
    {
        var error = Assert.Throws<AggregateException>(
            () => Parallel.For(0, 2, _ => GC.KeepAlive(new byte[Array.MaxLength + 1])));

        Assert.True(InputErrors.IsLackOfMemory(error));
        Assert.Equal("not-enough-memory", Assert.Single(InputErrors.DiagnosticsOf(error)).Code);
    }

    [Fact]
    public void A_bad_file_is_a_refusal_and_a_bug_is_not()
    {
        var badFile = Assert.ThrowsAny<Exception>(() => ProblemFile.Read(Make.File("{", "problem.json")));

        Assert.Equal((true, false), (InputErrors.IsInputError(badFile), InputErrors.IsLackOfMemory(badFile)));
        Assert.Equal("problem.json", InputErrors.DiagnosticsOf(badFile)[0].File);
        Assert.False(
            InputErrors.IsInputError(new InvalidOperationException("A bug.", new ArgumentException("Its cause."))));
    }
}
