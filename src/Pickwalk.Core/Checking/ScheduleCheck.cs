using Pickwalk.Checking.Records;

namespace Pickwalk.Checking;

/// <summary>
/// Checks who picks each batch and when, and that the plan lists exactly the orders that are late. Times are in seconds
/// from the plan's start.
/// </summary>
internal static class ScheduleCheck
{
    public static void Run(CheckContext context)
    {
        CheckClock(context);
        List<Booking> bookings = [];
        foreach (var batch in context.Batches)
        {
            if ((batch.Earlier is null ? CheckBooking(context, batch) : BookingOfStarted(batch)) is { } booking)
            {
                bookings.Add(booking);
            }
        }

        if (bookings.Count > 0 || !context.Plan.Late.IsEmpty)
        {
            CheckPickers(context, bookings);
            CheckDelays(context, bookings);
        }
    }

    private static void CheckClock(CheckContext context)
    {
        var plan = context.Plan;
        var rules = context.Rules;
        if (plan.Origin is { } stated && rules.Origin is { } origin && stated != origin)
        {
            context.Report(
                ViolationKind.WrongTime,
                $"The plan counts its times from {stated:u}, and the problem from {origin:u}.");
        }

        bool isGiven = rules.NotBefore != TimeSpan.Zero || rules.Origin is not null;
        if (isGiven && plan.NotBefore != TimeSpan.Zero
            && Math.Abs(plan.NotBefore.TotalSeconds - rules.NotBefore.TotalSeconds) > Tolerance.Seconds)
        {
            double statedSeconds = plan.NotBefore.TotalSeconds;
            double seconds = rules.NotBefore.TotalSeconds;
            context.Report(
                ViolationKind.WrongTime,
                $"The plan lets new batches start at {statedSeconds} s, and the problem at {seconds} s.");
        }
    }

    private static Booking? BookingOfStarted(BatchRecord batch) => batch.Stated.Finish is { } finish
        ? new Booking(batch, batch.Stated.Start?.TotalSeconds ?? 0, finish.TotalSeconds)
        : null;

    // A plan may schedule its batches even if the problem gives no number of pickers.
    private static Booking? CheckBooking(CheckContext context, BatchRecord batch)
    {
        var stated = batch.Stated;
        if (context.Rules.Pickers is { } pickers
            && (stated.Start is null || !(stated.Picker >= 1 && stated.Picker <= pickers)))
        {
            context.Report(
                ViolationKind.WrongTime, $"Batch {batch.Number} needs a start, and a picker from 1 to {pickers}.");
            return null;
        }

        if (stated.Start?.TotalSeconds is not { } start)
        {
            return null;
        }

        double earliest = Math.Max(0, context.Rules.NotBefore.TotalSeconds);
        foreach (var share in batch.Shares)
        {
            earliest = Math.Max(earliest, share.Order.Order.Release?.TotalSeconds ?? 0);
        }

        if (start < earliest - Tolerance.Seconds)
        {
            context.Report(
                ViolationKind.WrongTime,
                $"Batch {batch.Number} starts at {start} s; its earliest allowed start is {earliest} s.");
        }

        // A plan that does not state how long a batch takes may give it more time than it needs.
        double finish = stated.Finish?.TotalSeconds ?? start + batch.Seconds;
        double spareSeconds = finish - start - batch.Seconds;
        double tolerance = Tolerance.OfTime(batch.Seconds);
        if (spareSeconds < -tolerance
            || (spareSeconds > tolerance && stated.Time is not null && context.Problem.IsTimed))
        {
            context.Report(
                ViolationKind.WrongTime,
                $"Batch {batch.Number} is given {finish - start:0.###} s and takes {batch.Seconds:0.###} s.");
        }

        return new Booking(batch, start, finish);
    }

    private static void CheckPickers(CheckContext context, List<Booking> bookings)
    {
        bookings.Sort((one, other) =>
            one.Start != other.Start ? one.Start.CompareTo(other.Start) : one.Finish.CompareTo(other.Finish));
        Dictionary<int, Booking> lastToFinish = [];
        foreach (var booking in bookings)
        {
            if (booking.Batch.Stated.Picker is not { } picker)
            {
                continue;
            }

            int number = booking.Batch.Number;
            var previous = lastToFinish.GetValueOrDefault(picker);
            if (previous is not null && booking.Start < previous.Finish - previous.FinishTolerance
                && (previous.Batch.Earlier is null || booking.Batch.Earlier is null))
            {
                context.Report(
                    ViolationKind.WrongTime,
                    $"Picker {picker} starts batch {number} before finishing batch {previous.Batch.Number}.");
            }

            if (previous is null || booking.Finish > previous.Finish)
            {
                lastToFinish[picker] = booking;
            }
        }
    }

    private static void CheckDelays(CheckContext context, List<Booking> bookings)
    {
        Dictionary<OrderRecord, Booking> lastBooking = [];
        foreach (var booking in bookings)
        {
            foreach (string id in booking.Batch.Stated.Orders)
            {
                if (context.FindOrder(id) is { Order.Due: not null } order
                    && !(lastBooking.GetValueOrDefault(order)?.Finish >= booking.Finish))
                {
                    lastBooking[order] = booking;
                }
            }
        }

        var statedDelays = ReadLateList(context);
        foreach (var order in context.Orders)
        {
            var booking = lastBooking.GetValueOrDefault(order);
            double delay = Math.Max(0, booking?.Finish - order.Order.Due?.TotalSeconds ?? 0);
            double tolerance = booking?.FinishTolerance ?? 0;
            bool isListed = statedDelays.TryGetValue(order, out double stated);
            if (delay > Math.Max(0, stated) + tolerance)
            {
                context.Report(
                    ViolationKind.UnreportedDelay,
                    $"Order {order.Id} is {delay:0.###} s late, which the plan does not say.");
            }
            else if (isListed && (stated > delay + tolerance || stated <= 0))
            {
                context.Report(
                    ViolationKind.WrongClaim,
                    $"The plan lists order {order.Id} as {stated:0.###} s late, but its delay is {delay:0.###} s.");
            }
        }
    }

    private static Dictionary<OrderRecord, double> ReadLateList(CheckContext context)
    {
        Dictionary<OrderRecord, double> delays = [];
        foreach (var (id, delay) in context.Plan.Late)
        {
            if (context.FindOrder(id) is not { } order)
            {
                context.Report(ViolationKind.UnknownOrder, $"Order {id} is listed as late, but is not in the problem.");
            }
            else if (!delays.TryAdd(order, delay.TotalSeconds))
            {
                context.Report(ViolationKind.RepeatedOrder, $"Order {id} is listed as late twice.");
            }
        }

        return delays;
    }

    /// <summary>The time slot in which a batch is picked.</summary>
    private sealed record Booking(BatchRecord Batch, double Start, double Finish)
    {
        /// <summary>
        /// The tolerance of the finish time. If the plan states none, it is only as exact as the measured duration.
        /// </summary>
        public double FinishTolerance =>
            Batch.Stated.Finish is null ? Tolerance.OfTime(Batch.Seconds) : Tolerance.Seconds;
    }
}
