using Pickwalk.Formats.Input;
using Pickwalk.Model;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Page;

/// <summary>An error or a warning as the web page shows it before planning.</summary>
/// <param name="Field">The column's header, the path in a JSON file, or the name of the form part.</param>
/// <param name="Message">What is wrong, and how to fix it.</param>
/// <param name="Part">The part of the form whose file has the error, if any.</param>
/// <param name="Row">The row of a table or the line of a JSON file.</param>
/// <param name="IsAboutFiles">
/// Whether the user fixes it in the orders, the products or their columns, and not in the warehouse, carts or rules.
/// </param>
internal sealed record PreviewMessage(string Field, string Message, string? Part, int? Row, bool IsAboutFiles)
{
    public static PreviewMessage Of(FieldError error) => new(error.Field, error.Message, error.Part, error.Row, false);

    public static PreviewMessage Of(Diagnostic diagnostic, Submission submission)
    {
        var error = FieldError.Of(diagnostic, submission.Uploads);
        if (error.Part is not (Upload.Orders or Upload.Products))
        {
            return Of(error);
        }

        // The page has a list to choose each column from, so the remedy need not name a setting.
        if (diagnostic.Code is InputCodes.ColumnMissing or InputCodes.AmbiguousColumn)
        {
            error = FieldError.Of(diagnostic with { Remedy = "Choose the column below." }, submission.Uploads);
        }

        // A limit or a rule that does not suit the orders is reported for the orders' file as a whole.
        bool isAboutRules = diagnostic is { Row: null, Field: "cart" or "carts" or "tote" or "rules" };
        return Of(error) with { IsAboutFiles = !isAboutRules };
    }
}
