using Mono.Cecil;

namespace Pickwalk.Tests;

public class ArchitectureTests
{
    private const int MaxColumns = 120;

    private static readonly string[] Assemblies =
    [
        "Pickwalk.Core", "Pickwalk.Formats", "Pickwalk.Reports", "Pickwalk.Application", "Pickwalk.Experiments",
        "Pickwalk.Server", "pickwalk",
    ];

    private static readonly TypeDefinition[] Types =
    [
        .. Assemblies.Select(name => ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, name + ".dll")))
            .SelectMany(module => module.GetTypes()),
    ];

    // For each namespace, the other namespaces that its compiled code refers to.
    private static readonly ILookup<string, string> Uses = Types
        .SelectMany(
            type => Mentions(type).SelectMany(Parts),
            (type, other) => (From: NamespaceOf(type), To: NamespaceOf(other)))
        .Where(use => use.From != use.To && use.From is not "" && use.To is not "")
        .Distinct()
        .ToLookup(use => use.From, use => use.To);

    [Fact]
    public void Namespaces_form_no_cycle()
    {
        // A namespace that uses none of the remaining ones is on no cycle, so it is removed.
        var left = Uses.Select(uses => uses.Key).ToHashSet();
        while (left.RemoveWhere(name => !Uses[name].Any(left.Contains)) > 0)
        {
        }

        Assert.Contains("Pickwalk.Routing", Uses["Pickwalk.Batching"]);
        Assert.Empty(left.Select(name => $"{name} uses {string.Join(", ", Uses[name].Where(left.Contains))}"));
    }

    [Fact]
    public void The_search_knows_no_layout_and_only_the_bounds_know_OR_Tools()
    {
        Assert.DoesNotContain(Uses["Pickwalk.Batching"], name => name.Contains("Layouts") || name.Contains("Aisles"));
        Assert.Equal(
            ["Pickwalk.Bounds"],
            Uses.Where(uses => uses.Any(name => name.Contains("OrTools"))).Select(uses => uses.Key));
    }

    [Fact]
    public void No_stage_of_a_solve_uses_another()
    {
        string[] stages = ["Pickwalk.Preparation", "Pickwalk.Optimisation", "Pickwalk.Assembling", "Pickwalk.Checking"];

        Assert.Subset(Uses["Pickwalk"].ToHashSet(), stages.ToHashSet());
        Assert.All(stages, stage => Assert.Empty(Uses[stage].Intersect(stages)));
    }

    [Fact]
    public void A_projects_root_holds_only_entry_points_and_public_types()
    {
        string[] roots = ["Pickwalk", "Pickwalk.Cli", .. Assemblies];
        var inRoots = Types.Where(type => roots.Contains(type.Namespace) && type.IsNotPublic);
        string[] useCases = ["CheckedPlan", "PlanExporter", "Planner", "ProblemLoader"];

        Assert.Equal(["CommandLine", "WebServer"], inRoots.Select(type => type.Name).Except(useCases).Order());
    }

    [Fact]
    public void No_line_of_code_is_longer_than_120_columns()
    {
        string[] folders = ["src", "tests", "benchmarks"];
        string[] files =
        [
            .. folders.Select(folder => Path.Combine(Folders.Repository, folder))
                .SelectMany(folder => Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
                .Where(path => Path.GetExtension(path) is ".cs" or ".js")
                .Where(path => !IsBuildOutput(Path.GetRelativePath(Folders.Repository, path))),
        ];

        Assert.NotEmpty(files);
        Assert.All(files, path => Assert.DoesNotContain(File.ReadLines(path), line => line.Length > MaxColumns));
    }

    private static bool IsBuildOutput(string path) => path.Split('/', '\\').Any(folder => folder is "bin" or "obj");

    private static string NamespaceOf(TypeReference type) =>
        type.DeclaringType is { } outer ? NamespaceOf(outer) : type.Namespace;

    private static IEnumerable<TypeReference> Parts(TypeReference? type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
        TypeSpecification wrapped => Parts(wrapped.ElementType),
        _ => [type],
    };

    private static IEnumerable<TypeReference?> Mentions(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(contract => contract.InterfaceType),
        .. type.Fields.Select(member => member.FieldType),
        .. type.Methods.SelectMany(method =>
            method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand as TypeReference ?? (step.Operand as MemberReference)?.DeclaringType),
    ];
}
