namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Words for a due item whose date is only calculated, and is past or too uncertain to be named.</summary>
internal static class OutcomeWords
{
    /// <summary>A clause such as "the cover has probably cracked by now, from carbonation".</summary>
    public static Message Probably(DueItem item)
    {
        var state = item.State ?? LimitStateId.Cracking;
        if (item.Cause is Cause.MeasuredWeakness or Cause.RoughStrength or Cause.Overload or Cause.WornRepair)
            return state.Why(item.Cause);

        var from = (item.Cause ?? Cause.SeenDamage).Info.From;
        Message Caused(FormattableString what) =>
            from is null ? Message.Of(what) : Message.Of($"{Message.Of(what)}, {from}");
        return state switch
        {
            LimitStateId.Depassivation => Caused($"corrosion has probably started by now"),
            LimitStateId.Cracking => Caused($"the cover has probably cracked by now"),
            LimitStateId.LocalDamage => Caused($"the cover has probably cracked in places by now"),
            LimitStateId.CapacityLoss => Caused($"too much capacity has probably been lost by now"),
            LimitStateId.Strength => Caused($"the safety against collapse is probably too low by now"),
            LimitStateId.Shear => Caused($"the safety in shear is probably too low by now"),
            LimitStateId.Leaching => Message.Of($"seeping water has probably washed out too much lime by now"),
            LimitStateId.Fracture => Message.Of(
                $"seasons and load have probably used up the concrete's toughness by now"
            ),
            LimitStateId.CrackWidth => Message.Of($"a crack has probably reached its limit of width by now"),
            LimitStateId.Scaling => Message.Of($"frost has probably taken too much of the cover by now"),
            LimitStateId.Verdict or LimitStateId.DefectToPatch or LimitStateId.DefectToRepair => state.Why(item.Cause),
            _ => throw new System.Diagnostics.UnreachableException(),
        };
    }

    /// <summary>Whether anybody has looked since a work fell due. Null when its forecast does not tell.</summary>
    public static Message? LastCheck(DueWork work)
    {
        var isOfSurface = work.State is LimitStateId.Cracking or LimitStateId.LocalDamage;
        return work.LastCheckedOn switch
        {
            null => isOfSurface && work.IsUnchecked
                ? Message.Of($"Nobody has inspected the element for damage yet.")
                : null,
            { } day when day < work.Deadline => Message.Of($"Nobody has inspected the element since {day}."),
            { } day => Message.Of($"It was last inspected on {day}."),
        };
    }

    /// <summary>The test that would narrow the range of an item's date.</summary>
    public static Message Test(DueList due, DueItem item)
    {
        var isOfStart = item.State == LimitStateId.Depassivation;
        if (FrontOf(isOfStart ? due.Outlook.Cause : item.Cause) is not { } front)
        {
            if (isOfStart)
                return Message.Of($"To find out, measure the cover, and how deep carbonation or chloride has gone.");
            return item.Cause is Cause.SeenDamage or Cause.ActiveSteel
                ? Message.Of($"To find out, measure the bar diameters and the corrosion rate.")
                : Message.Of($"To find out, take cores, and measure the section and the cover.");
        }

        if (item.Evidence != Evidence.Tested)
            return Message.Of($"To find out, measure {front} and the cover.");

        // Once the front is known, most of the doubt is in how fast the steel rusts.
        return !isOfStart && item.Cause is Cause.Carbonation or Cause.Chloride
            ? Message.Of($"To find out, measure the corrosion rate, {front} and the cover.")
            : Message.Of($"To find out, measure {front} and the cover at more locations.");
    }

    private static Message? FrontOf(Cause? cause)
    {
        var quantity = cause?.Info.Agent?.Quantity;
        if (quantity == Quantity.Carbonation)
            return Message.Of($"the carbonation depth");
        if (quantity == Quantity.Chloride)
            return Message.Of($"the chloride profile");
        if (quantity == Quantity.Scaling)
            return Message.Of($"the depth of scaling");
        return quantity is null ? null : Message.Of($"the attack depth");
    }
}
