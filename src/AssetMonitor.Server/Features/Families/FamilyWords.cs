using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Families;

/// <summary>A family's make-up and spread, in plain words.</summary>
internal static class FamilyWords
{
    private const int LeastReadForSpread = 3;
    private const double EvenBelow = 0.8;
    private const double UnevenAbove = 1.25;

    /// <param name="member">Loaded with its mix and structure.</param>
    public static Message LikenessOf(Element member)
    {
        var spec = member.Spec;
        Message?[] shared =
        [
            Message.Of($"concrete ({FamilyTitle.ConcreteOf(member.Mix)})"),
            spec.Exposure is null ? null : Message.Of($"exposure ({spec.Exposure.ToString()})"),
            spec.Attack is { } attack ? Message.Of($"chemical attack ({Labels.Of(attack)})") : null,
            spec.Family is null ? null : Message.Of($"family name \"{spec.Family.ToString()}\""),
        ];
        return Message.Of(
            $"These elements of {member.Structure.Name} are alike in: {Message.List(shared.OfType<Message>())}. Readings on some of them therefore improve the forecasts of the rest."
        );
    }

    public static Message SpreadOf(Family family) =>
        Message.Of(
            family.Unevenness switch
            {
                _ when family.ReadCount < LeastReadForSpread => (FormattableString)
                    $"Too few elements of this family were surveyed to tell how much they differ, so the usual spread is assumed.",
                < EvenBelow and var ratio =>
                    $"The elements of this family are very alike. Their spread is {ratio:0.0} of the usual one, so a few tests say much about the rest.",
                > UnevenAbove and var ratio =>
                    $"The elements of this family differ {ratio:0.0} times as much as is usual, so the dates of untested elements have wide ranges.",
                _ => $"The elements of this family differ from each other about as much as is usual.",
            }
        );
}
