using Pickwalk.Application.Requests;
using Pickwalk.Formats;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Tests.Serving;

/// <summary>What a job stores of its request.</summary>
public class StoredRequestTests
{
    [Fact]
    public void A_stored_warning_reads_as_before()
    {
        var warning = new Diagnostic("zeros-differ", DiagnosticSeverity.Warning, "The code lacks a zero.")
        {
            File = "orders.json",
            Row = 3,
            RowIsLine = true,
            Field = "orders[0].location",
        };
        var request = new PlanRequest(Make.OneTour(Make.Warehouse, "1-1"), Make.Quick, [warning]);

        var stored = StoredRequest.Of(new ServerRequest(request, PaperSize.A4, SharesCores: false)).ToRequest();

        Assert.Equal(warning.ToString(), stored.PlanRequest.Warnings.Single().ToString());
    }
}
