using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Alerts;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AssetMonitor.Server.Tests.Architecture;

/// <summary>What a new member of an enum needs, beyond the switches that the compiler checks.</summary>
[Trait("Runs", "once")]
public sealed class EnumTests
{
    // Any other enum counts as shown, so a new one must be labelled or named here.
    private static readonly string[] NeverShown =
    [
        "AssignedElements",
        "AssetKind",
        "BudgetCoverage",
        "ChannelOwner",
        "Completeness",
        "CostLack",
        "DueKind",
        "ElementOrder",
        "Likeness",
        "MailFault",
        "Subject",
        "UnitKind",
        "FilledState",
        "LapseKind",
        "LimitsUse",
        "LineUpRule",
        "MarkKind",
        "Occasion",
        "Outcome",
        "PinKind",
        "Qualifier",
        "RepairDetails",
        "ReportFormat",
        "ScoringState",
        "SeriesStyle",
        "SharedRecords",
        "SpotState",
        "SummaryWord",
        "TableFormat",
        "Tone",
        "UnsafeSide",
    ];

    private static IEnumerable<Type> Types =>
        new[] { typeof(Message), typeof(AppDb), typeof(Text) }.SelectMany(type => type.Assembly.GetTypes());

    [Fact]
    public async Task Each_channel_has_exactly_one_registered_class()
    {
        await using var host = await TestHost.StartNewAsync();

        var registered = await host.UsingAsync(
            (IEnumerable<IChannel> channels) =>
                Task.FromResult(channels.Select(channel => channel.Id).Order().ToArray())
        );

        Assert.Equal(Enum.GetValues<Channel>(), registered);
    }

    [Fact]
    public void Each_member_that_can_be_shown_has_a_label()
    {
        var members = Types
            .Where(type => type.IsEnum && !NeverShown.Contains(type.Name))
            .SelectMany(FieldText.ChoicesOf)
            .ToArray();

        Assert.Contains(Channel.Mail, members);
        Assert.All(members, member => Assert.NotEqual("", Labels.Of(member).ToString()));
    }

    [Fact]
    public void No_enum_that_is_excused_from_labels_is_shown()
    {
        var inForms = Types.SelectMany(Field.Of).Select(field => field.Type.Name);
        var worded =
            from step in CompiledCode.Types.SelectMany(Uses.StepsOf)
            where step.OpCode == OpCodes.Box && AsksForLabel(step.Next)
            from type in Uses.PartsOf((TypeReference)step.Operand)
            select type.Name;

        Assert.Contains(nameof(Urgency), worded);
        Assert.Empty(inForms.Concat(worded).Intersect(NeverShown));
    }

    private static bool AsksForLabel(Instruction step) =>
        step.Operand
            is MethodReference
            {
                DeclaringType.Name: nameof(Labels) or nameof(Text),
                Parameters: [{ ParameterType.Name: nameof(Enum) }]
            };
}
