using System.Diagnostics;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Server.Common;

/// <summary>Plain words for the engineering terms, shown where the terms appear.</summary>
internal static class Glossary
{
    public static IReadOnlyList<(Message Term, Message Meaning)> Terms { get; } =
    [
        (Labels.Of(Quantity.Cover), Message.Of($"The concrete over the steel bars, which keeps them from rusting.")),
        (
            Labels.Of(Cause.Carbonation),
            Message.Of(
                $"Carbon dioxide from the air works its way into the concrete, which then no longer protects the steel."
            )
        ),
        (
            Labels.Of(Cause.Chloride),
            Message.Of($"Salt from the sea or from de-icing. Enough of it at the bars makes them rust.")
        ),
        (Message.Of($"Front"), Message.Of($"The depth that carbonation, salt or a chemical attack has reached.")),
        (Labels.Of(LimitStateId.Depassivation), LimitStateId.Depassivation.Info.Meaning),
        (Message.Of($"Reliability index β"), Reliability),
        .. Enum.GetValues<Evidence>().Select(evidence => (Labels.Of(evidence), Of(evidence))),
        (
            Message.Of($"likely"),
            Message.Of(
                $"Nine times in ten, the true date lies in this range. To be safe, the deadline is set earlier than the middle of the range."
            )
        ),
    ];

    public static Message Reliability =>
        Message.Of(
            $"The reliability index β measures safety, and higher is safer. At 1.3, one spot in ten has reached the limit state. At 3.8, one spot in 14,000 has. The deadline is the date on which β falls to its target."
        );

    public static Message Of(Evidence evidence) =>
        Message.Of(
            evidence switch
            {
                Evidence.Tested => (FormattableString)$"The deadline is based on readings of this element.",
                Evidence.Inferred =>
                    $"The deadline comes from like elements of the structure, or from a visual inspection that found no damage.",
                Evidence.None =>
                    $"What decides the deadline has not been measured, so the deadline is based on typical values. Inspect before you repair.",
                _ => throw new UnreachableException(),
            }
        );

    public static Message Of(ExposureClass exposure) =>
        Message.Of(
            exposure switch
            {
                ExposureClass.X0 => (FormattableString)$"no risk of corrosion",
                ExposureClass.XC1 => $"carbonation, dry or always wet",
                ExposureClass.XC2 => $"carbonation, wet and rarely dry",
                ExposureClass.XC3 => $"carbonation, humid and sheltered from rain",
                ExposureClass.XC4 => $"carbonation, wet and dry in turn",
                ExposureClass.XD1 => $"airborne salt",
                ExposureClass.XD2 => $"salt water, rarely dry",
                ExposureClass.XD3 => $"salt spray, wet and dry in turn",
                ExposureClass.XS1 => $"sea air",
                ExposureClass.XS2 => $"under sea water",
                ExposureClass.XS3 => $"tides and sea spray",
                ExposureClass.XF1 or ExposureClass.XF2 or ExposureClass.XF3 or ExposureClass.XF4 => $"frost",
                ExposureClass.XA1 or ExposureClass.XA2 or ExposureClass.XA3 => $"chemical attack",
                _ => throw new UnreachableException(),
            }
        );

    /// <summary>The alerts of this urgency and above.</summary>
    public static Message From(Urgency least) =>
        Message.Of(
            least switch
            {
                Urgency.Notice => (FormattableString)$"every alert",
                Urgency.Warning => $"within two years, jumps and failures",
                Urgency.Urgent => $"within six months",
                Urgency.Overdue => $"only overdue repairs",
                _ => throw new UnreachableException(),
            }
        );

    /// <summary>How to write a value that is given by name.</summary>
    public static Message? ExampleOf(Type designation) =>
        designation == typeof(Exposure)
            ? Message.Of(
                $"EN 206 classes: XC3 sheltered, XC4 in rain, XD for salt, XS by the sea. Several may be given."
            )
        : designation == typeof(ConcreteClass) ? Message.Of($"Such as B25, C20/25 or M300.")
        : designation == typeof(FamilyName)
            ? Message.Of($"Give a name to separate this element from like elements that have another name or none.")
        : designation == typeof(SteelClass) ? Message.Of($"Such as A400, B500 or A-III.")
        : null;

    /// <summary>An index, or a bound where it lies past what the curves resolve.</summary>
    public static Message Beta(double? beta) =>
        beta switch
        {
            null => new("–"),
            >= BetaCurve.Limit => Message.Of($"over {BetaCurve.Limit}"),
            <= -BetaCurve.Limit => Message.Of($"under {-BetaCurve.Limit}"),
            _ => Message.Of($"{beta:0.0#}"),
        };
}
