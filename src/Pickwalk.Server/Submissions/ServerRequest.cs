using Pickwalk.Application.Requests;
using Pickwalk.Formats;

namespace Pickwalk.Server.Submissions;

/// <summary>A submission after its files have been read: all that a solve and its reports need.</summary>
/// <param name="PlanRequest">The problem, the solve options and the warnings from reading.</param>
/// <param name="Paper">The paper size of the PDF, unless the client asks for another.</param>
/// <param name="SharesCores">Whether the server may use fewer threads for it while other solves run.</param>
internal sealed record ServerRequest(PlanRequest PlanRequest, PaperSize Paper, bool SharesCores);
