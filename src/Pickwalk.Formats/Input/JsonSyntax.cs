using System.Text.Json;

namespace Pickwalk.Formats.Input;

/// <summary>The syntax of JSON files. People edit them, so comments and trailing commas are accepted.</summary>
internal static class JsonSyntax
{
    public static JsonReaderOptions ReaderOptions => new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = Limits.JsonDepth,
    };

    public static JsonDocumentOptions DocumentOptions => new()
    {
        CommentHandling = ReaderOptions.CommentHandling,
        AllowTrailingCommas = ReaderOptions.AllowTrailingCommas,
        MaxDepth = ReaderOptions.MaxDepth,
    };

    /// <summary>Turns the parser's exception into an error with a position and a remedy.</summary>
    public static InputException Error(string fileName, ReadOnlySpan<byte> utf8, JsonException error)
    {
        var position = FilePosition.AtCharacter(
            fileName, (int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1);
        if (IsNestedTooDeeply(utf8))
        {
            return new InputException(position.Error(
                JsonCodes.InvalidJson,
                $"Brackets are nested more than {Limits.JsonDepth} deep, which is never needed.",
                "Check that this is the right file."));
        }

        // The parser's own description ends with the position, which it counts from 0.
        string cause = error.Message.Split(" LineNumber:")[0];
        return new InputException(position.Error(
            JsonCodes.InvalidJson,
            $"This is not valid JSON. {cause}",
            "Look for a missing comma, quote or bracket just before this position."));
    }

    /// <summary>Whether the nesting exceeds the limit before any other syntax error.</summary>
    private static bool IsNestedTooDeeply(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(utf8, ReaderOptions with { MaxDepth = Limits.JsonDepth + 1 });
        try
        {
            while (reader.Read())
            {
                bool opensBracket = reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject;
                if (opensBracket && reader.CurrentDepth == Limits.JsonDepth)
                {
                    return true;
                }
            }

            return false;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
