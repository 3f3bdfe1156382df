namespace Pickwalk.Tests.SolverRules;

/// <summary>Problems that mix the rules at random, on every kind of layout.</summary>
internal sealed class RandomRuleProblems
{
    private readonly RandomProblems chance;
    private readonly Warehouse warehouse;
    private readonly string[] codes;

    public RandomRuleProblems(int seed)
    {
        chance = new RandomProblems(seed);
        string[] Numbers(int count) => [.. Enumerable.Range(1, count).Select(number => $"{number}")];
        var aisles = chance.Warehouse(chance.Next(1, 4));
        string[] bays = [.. Numbers(14).Select(_ => chance.Location(aisles))];
        (warehouse, codes) = (seed % 5) switch
        {
            0 or 1 => ((Warehouse)aisles, bays),
            2 => (chance.Graph(16), Numbers(13)),
            3 => (chance.Floor(2, 14), Numbers(13)),
            _ =>
                (new MatrixWarehouse(Numbers(12), [.. Numbers(12).Select(a => Numbers(12).Select(b => Length(a, b)).ToArray())], "1"),
                    Numbers(12)),
        };
    }

    private bool Maybe => chance.Next(3) == 0;

    public SolveOptions Options => new()
    {
        Iterations = chance.Of(0, 500, 6000),
        Threads = chance.Next(1, 3),
        Algorithm = chance.Next(8) == 0 ? Algorithm.None : Algorithm.Auto,
        Initial = Maybe ? chance.Of(Enum.GetValues<InitialBatching>()) : InitialBatching.Auto,
        Routing = !Maybe ? RoutingPolicy.Optimal
            : warehouse is AisleWarehouse ? chance.Of(Enum.GetValues<RoutingPolicy>())
            : RoutingPolicy.LocationOrder,
    };

    /// <summary>Every order can be planned whole, and there are few enough choices to try them all.</summary>
    public Problem Small()
    {
        var rules = Timed(new Rules()) with { Tote = Maybe ? Limit("units", 2) : new Dictionary<string, decimal>() };
        StockBin[] stock = Maybe ? [.. chance.GetItems(codes, 2).Select(code => new StockBin("FREE", code))] : [];
        OrderLine Line(int at) =>
            stock is not [] && at == 0 && Maybe ? new("FREE", null) : new($"P{at}", chance.Of(codes), chance.Next(1, 3));
        bool hasGroups = Maybe;
        var orders = Enumerable.Range(1, chance.Next(2, 6))
            .Select(id => Order(id, [.. Enumerable.Range(0, chance.Next(1, 3)).Select(Line)], rules, hasGroups));
        Cart[] carts =
            [Make.Cart("units", chance.Next(4, 8)).WithLimit("totes", chance.Next(2, 5)), .. Maybe ? [Other(rules)] : Array.Empty<Cart>()];
        return new Problem(warehouse, carts, orders, rules with { Stock = [.. stock] });
    }

    public Problem Any(int count)
    {
        var rules = Timed(new Rules()) with
        {
            Oversize = chance.Of(Enum.GetValues<Oversize>()),
            SplitPenalty = Maybe ? chance.Of(0, 1, 20) : null,
            Tote = Maybe ? Limit(chance.Of("units", "weight", "lines"), chance.Of(2, 3.5m)) : new Dictionary<string, decimal>(),
        };
        bool hasStock = chance.Next(2) == 0, hasGroups = Maybe, hasZones = chance.Next(5) == 0;
        var stock = Enumerable.Range(0, hasStock ? 18 : 0).Select(_ => new StockBin(
            $"P{chance.Next(8)}", chance.Next(9) == 0 ? null : chance.Of(codes), Maybe ? null : chance.Next(2 * count) / 2m));
        OrderLine Line(int product) => new($"P{product}", hasStock && !Maybe ? null : chance.Of(codes), chance.Of(1, 1, 1, 2, 2.5m, 7))
        {
            Weight = chance.Of(0.1m, 0.5m, 1, product),
            Group = hasZones && product < 2 ? "cold" : null,
        };
        var orders = Enumerable.Range(1, count)
            .Select(id => Order(id, [.. Enumerable.Range(0, chance.Next(1, 5)).Select(_ => Line(chance.Next(8)))], rules, hasGroups));
        var cart = Make.Cart("weight", chance.Of(6, 12, 30)).WithLimit(chance.Of("orders", "totes", "lines"), chance.Next(3, 7));
        Cart[] carts =
            [cart with { Trips = chance.Next(5) == 0 ? chance.Next(count) : null }, .. Maybe ? [Other(rules)] : Array.Empty<Cart>()];
        return new Problem(warehouse, carts, orders, rules with { Stock = [.. stock] });
    }

    /// <summary>The same day later: some batches are started, some orders are gone and some are new.</summary>
    public Problem After(Problem problem, Plan plan)
    {
        var added = problem.Orders.Where(_ => Maybe).Select(order => new Order("new " + order.Id, order.Lines) { Due = order.Due });
        var rules = problem.Rules with
        {
            Earlier = new EarlierPlan(plan, plan.Batches.Where(_ => Maybe).Select(batch => batch.Number)),
            NotBefore = TimeSpan.FromSeconds(chance.Next(100)),
        };
        return new Problem(warehouse, problem.Carts, [.. problem.Orders.Where((_, at) => at == 0 || chance.Next(6) > 0), .. added], rules);
    }

    private static Dictionary<string, decimal> Limit(string measure, decimal limit) => new() { [measure] = limit };

    // Any three of these lengths keep to the triangle inequality.
    private double Length(string from, string to) => from == to ? 0 : chance.Next(10, 20);

    private Cart Other(Rules rules) => Make.Cart("units", chance.Next(2, 12)) with
    {
        Speed = rules.Timing.Speed * chance.Of(0.5, 1, 2),
        Trips = chance.Of<int?>(null, 1, 2),
    };

    private Rules Timed(Rules rules)
    {
        TimeSpan Some(int most) => TimeSpan.FromSeconds(chance.Next(2) * chance.Next(most));
        var timing = new Timing
        {
            Speed = warehouse is AisleWarehouse { BayLength: >= 100 } ? 100 : chance.Of(0.7, 1, 2),
            PerBatch = Some(40),
            PerStop = Some(9),
            PerLine = Some(5),
            PerUnit = Some(3),
            Products = new Dictionary<string, TimeSpan> { ["P1"] = Some(20) },
            Locations = codes.Distinct().Where(_ => chance.Next(9) == 0).ToDictionary(code => code, _ => Some(30)),
        };
        return Maybe ? rules : rules with { Timing = timing, Pickers = Maybe ? null : chance.Next(1, 4) };
    }

    private Order Order(int id, OrderLine[] lines, Rules rules, bool hasGroups) => new($"{id}", lines)
    {
        Group = hasGroups ? chance.Of("a", "b", null) : null,
        Due = rules.Pickers is null || Maybe ? null : TimeSpan.FromSeconds(chance.Next(40, 400)),
        Release = rules.Pickers is not null && Maybe ? TimeSpan.FromSeconds(chance.Next(100)) : null,
        Priority = chance.Of(0, 0, 0, 2, -1),
    };
}
