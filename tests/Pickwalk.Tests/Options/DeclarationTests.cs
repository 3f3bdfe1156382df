using System.CommandLine;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Pickwalk.Cli.Options;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options;
using Pickwalk.Formats.Options.Types;
using Pickwalk.Server.Api;
using Pickwalk.Server.Submissions;
using Pickwalk.TwoStage;

namespace Pickwalk.Tests.Options;

/// <summary>An option means the same as a flag, as a setting and as a query parameter.</summary>
public class DeclarationTests
{
    private static readonly JsonSchema SettingsSchema =
        JsonSchema.FromText(ApiSchemas.SchemaOf("Settings").ToJsonString());

    public static TheoryData<string> SearchOptionNames => [.. DeclaredSearch.All.Names];

    public static TheoryData<string> NamesOfNumbers =>
        [.. Settings.AllOptions.Where(IsNumber).Select(option => option.Name).OfType<string>()];

    [Theory]
    [MemberData(nameof(SearchOptionNames))]
    public void A_search_option_has_the_same_effect_from_every_source(string name)
    {
        var given = SampleWithItsAlgorithm(name);

        var fromSettings = ReadSettings(SettingsWith(given)).Solving;
        var fromFlags = ParseFlags(string.Join(' ', given.Select(pair => $"{Declared(pair.Key).Flag} {pair.Value}")));
        var fromQuery = ParseQuery(string.Join('&', given.Select(pair => $"{pair.Key}={pair.Value}")));

        Assert.NotEqual(new SolveOptions(), fromSettings);
        Assert.Equal(fromSettings, fromFlags);
        Assert.Equal(fromSettings, fromQuery);
    }

    [Theory]
    [InlineData(typeof(SolveOptions))]
    [InlineData(typeof(AnnealingOptions))]
    public void Every_public_property_of_the_solve_options_has_a_declaration(Type type)
    {
        var samples = DeclaredSearch.All.Names.Select(name => ReadSettings(SettingsWith(SampleWithItsAlgorithm(name))));

        var values = ModelValues.ValuesByProperty([.. samples.Select(settings => settings.Solving)]);

        var properties = ModelValues.PropertiesOf(type).Select(ModelValues.NameOf);
        Assert.DoesNotContain(properties, name => values[name].Count < 2);
    }

    [Theory]
    [MemberData(nameof(NamesOfNumbers))]
    public void The_reader_the_model_and_the_schema_agree_on_the_range_of_a_number(string name)
    {
        var schema = Declared(name).Type.Schema();
        decimal? Bound(string keyword) => schema[keyword] is { } bound
            ? decimal.Parse(bound.ToJsonString(), NumberStyles.Float, CultureInfo.InvariantCulture)
            : null;
        decimal?[] candidates =
        [
            Bound("minimum"), Bound("minimum") - 1, Bound("exclusiveMinimum"),
            Bound("maximum"), Bound("maximum") + 1, 1.5m,
        ];

        Assert.All(candidates.OfType<decimal>(), number =>
        {
            var given = SampleWithItsAlgorithm(name);
            given[name] = number;
            var settings = SettingsWith(given);

            var error = Record.Exception(() => ReadSettings(settings));

            // A conflict between two options is beyond what a schema can say.
            bool isAccepted = error is null
                || Assert.IsType<InputException>(error).Diagnostics[0].Code == OptionCodes.ConflictingOptions;
            Assert.Equal(SettingsSchema.Evaluate(JsonSerializer.SerializeToElement(settings)).IsValid, isAccepted);
        });
    }

    [Fact]
    public void A_declared_default_is_the_default_of_the_model()
    {
        static T WithDefaults<T>(OptionGroup<T> group, T target) =>
            group.Options.Where(option => option.Default is not null).Aggregate(target, (changed, option) =>
                option.Apply(changed, new OptionText(option.Flag!, [option.Default!]), OptionType.NoFile));
        var untouched = new ReadOptions();

        var reading = WithDefaults(Settings.ReadingOptions, untouched);

        Assert.Equal(new SolveOptions(), WithDefaults(DeclaredSearch.All, new SolveOptions()));
        Assert.Equal(new Settings().Paper, WithDefaults(Settings.OutputOptions, new Settings()).Paper);
        Assert.Equal(new Rules(), reading.Rules(new Rules()));
        Assert.Equal(untouched, reading with { Rules = untouched.Rules });
    }

    [Fact]
    public void Flags_and_settings_give_the_same_carts_and_rules()
    {
        using var folder = new CliFolder();
        folder.Write("settings.json", """
            { "carts": [ { "name": "small", "capacity": { "orders": 2, "weight": 20.5 }, "speed": 1.1, "trips": 9 } ],
              "rules": { "tote": { "units": 3 }, "oversize": "split", "splitPenalty": 4, "objective": "time",
                         "pickers": 2, "from": "2027-03-04T08:00", "timeZone": "Europe/Berlin",
                         "timing": { "speed": 1.2, "batch": 90, "stop": 4.35, "line": 4, "unit": 1 } } }
            """);
        const string Solve = "solve examples/problem.json --iterations 100 --out - ";

        var fromSettings = folder.Run(Solve + "--settings ./settings.json");
        var fromFlags = folder.Run(
            Solve + "--cart name=small,orders=2,weight=20500g,speed=1.1,trips=9 --tote units=3 --oversize split "
            + "--split-penalty 4 --objective time --pickers 2 --from 2027-03-04T08:00 --time-zone Europe/Berlin "
            + "--speed 1.2 --seconds batch=1.5min,stop=4.35,line=4,unit=1");

        Assert.Equal(0, fromFlags.Exit);
        Assert.Equal(fromSettings.Output, fromFlags.Output);
    }

    [Fact]
    public void Iterations_replace_the_time_limit_of_the_settings_but_not_one_given_with_them()
    {
        var settings = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(5) };

        Assert.Null(ParseFlags("--iterations 9", settings).TimeLimit);
        Assert.Null(ParseQuery("iterations=9", settings).TimeLimit);
        Assert.Equal(TimeSpan.FromSeconds(2), ParseQuery("timeLimit=2&iterations=9", settings).TimeLimit);
    }

    [Fact]
    public void A_parameter_of_an_algorithm_that_is_not_chosen_is_refused_by_every_source()
    {
        var settings = new JsonObject { ["saK"] = 2 };

        var inSettings = Assert.Throws<InputException>(() => ReadSettings(settings)).Diagnostics[0];

        Assert.Equal((InputCodes.OptionNotApplicable, "saK", 1), (inSettings.Code, inSettings.Field, inSettings.Row));
        Assert.Contains("\"algorithm\": \"sa\"", inSettings.Remedy);
        Assert.Contains("Add --algorithm sa", Assert.Throws<InputException>(() => ParseFlags("--sa-k 2")).Message);
        Assert.DoesNotContain("--", Assert.Throws<RequestException>(() => ParseQuery("saK=2")).Message);
    }

    [Fact]
    public void Every_option_of_version_1_keeps_its_flag_and_its_name()
    {
        const string Flags = """
            --warehouse --start --end --locations --products --capacity --cart --tote --oversize --split-penalty
            --group-by --speed --seconds --objective --pickers --from --earlier --started --columns --sheet --encoding
            --decimal --dates --out --paper --routing --time-limit --iterations --seed --threads --algorithm --initial
            --kernel --sa-start-temperature --sa-end-temperature --sa-k --sa-beta --sa-route-chain --sa-batch-chain
            --sa-patience --vns-perturbation
            """;
        const string Names = """
            warehouse start end locations products carts groupBy columns sheets encoding decimal dates out paper
            routing timeLimit iterations seed threads algorithm initial rules.oversize rules.splitPenalty rules.tote
            rules.objective rules.pickers rules.from rules.timing.speed rules.timing.batch rules.timing.stop
            rules.timing.line rules.timing.unit rules.timing.products rules.timing.locations
            """;

        Assert.Empty(Flags.Split(' ', '\n').Except(Settings.AllOptions.Select(option => option.Flag)));
        Assert.Empty(Names.Split(' ', '\n').Except(Settings.AllOptions.Select(option => option.Name)));
    }

    [Fact]
    public void Every_flag_that_a_message_mentions_is_declared()
    {
        var mentioned = typeof(OptionMentions).GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Select(property => ((OptionMention)property.GetValue(null)!).OnCommandLine.Split(' ')[0]);

        Assert.NotEmpty(mentioned);
        Assert.Empty(mentioned.Except(Settings.AllOptions.Select(option => option.Flag)));
    }

    private static OptionDeclaration Declared(string name) => Settings.AllOptions.Single(option => option.Name == name);

    private static bool IsNumber(OptionDeclaration option) =>
        (string?)option.Type.Schema()["type"] is "number" or "integer";

    /// <summary>A valid value that is not the default, and the algorithm without which the option is refused.</summary>
    private static Dictionary<string, JsonNode> SampleWithItsAlgorithm(string name)
    {
        var option = Declared(name);
        int number = Environment.ProcessorCount == 7 ? 5 : 7;
        Dictionary<string, JsonNode> given = new()
        {
            [name] = IsNumber(option) ? number : option.Type.Schema()["enum"]!.AsArray()[^1]!,
        };
        if (option.Flag?.Split('-')[2] is ("sa" or "vns") and var algorithm)
        {
            given["algorithm"] = algorithm;
        }

        return given;
    }

    private static JsonObject SettingsWith(Dictionary<string, JsonNode> valuesByPath)
    {
        var settings = new JsonObject();
        foreach (var (path, value) in valuesByPath)
        {
            string[] names = path.Split('.');
            var parent = names[..^1].Aggregate((JsonNode)settings, (node, name) => node[name] ??= new JsonObject());
            parent[names[^1]] = value.DeepClone();
        }

        return settings;
    }

    private static Settings ReadSettings(JsonObject settings) =>
        Settings.Read(Make.File(settings.ToJsonString(), "settings.json"), OptionType.NoFile);

    private static SolveOptions ParseFlags(string flags, SolveOptions? settings = null)
    {
        var command = new Command("solve");
        var options = new SearchOptions(command);
        return options.Read(command.Parse(flags), settings ?? new SolveOptions());
    }

    private static SolveOptions ParseQuery(string query, SolveOptions? settings = null) =>
        Query.SolveOptionsOf(query, settings ?? new SolveOptions());
}
