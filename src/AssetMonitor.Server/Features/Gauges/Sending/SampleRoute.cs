using System.Text.Json;
using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Takes one request's samples, within the limits.</summary>
internal sealed class SampleRoute(AppDb db, SampleIntake intake, SampleLimits limits, TimeProvider clock)
{
    public async Task<Results<Ok<SampleReceipt>, ProblemHttpResult>> AnswerAsync(
        HttpContext http,
        int gaugeId,
        bool replaces,
        CancellationToken cancel
    )
    {
        if (replaces && GaugeTokens.IsOne(http.User))
            return TypedResults.Problem(
                "A gauge's token cannot replace stored samples. That takes an inspector's token.",
                statusCode: StatusCodes.Status403Forbidden
            );
        if (!limits.TryTake(http.User.Name(), 0))
            return TooFast(http);
        if (await BodyOfAsync(http, cancel) is not { } body)
            return TooLarge(http);

        SampleRequest request;
        using (var json = Parse(body))
        {
            var list = SampleRequest.ListIn(json.RootElement);
            if (list.GetArrayLength() > limits.MostPerRequest)
                return TooLarge(http);
            if (!limits.TryTake(http.User.Name(), list.GetArrayLength()))
                return TooFast(http);
            request = SampleRequest.Read(list);
        }

        var loggerClock = await ClockOfAsync(gaugeId, request, cancel);
        var batch = loggerClock.BatchOf(gaugeId, request.Samples, clock.UtcNow());
        return TypedResults.Ok(
            await intake.ReceiveAsync(
                batch with
                {
                    Warnings = [.. request.Warnings, .. batch.Warnings],
                    LeftOut = batch.LeftOut + request.Unreadable,
                    Replaces = replaces,
                },
                cancel
            )
        );
    }

    /// <returns>Null as soon as it is known to be too large.</returns>
    private async Task<ReadOnlyMemory<byte>?> BodyOfAsync(HttpContext http, CancellationToken cancel)
    {
        if (http.Request.ContentLength > limits.MostBytes)
            return null;

        // This limit takes the place of the one for files.
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
            size.MaxRequestBodySize = limits.MostBytes;
        using var body = new MemoryStream();
        try
        {
            await http.Request.Body.CopyToAsync(body, cancel);
        }
        catch (BadHttpRequestException large) when (large.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return null;
        }
        return new ReadOnlyMemory<byte>(body.GetBuffer(), 0, (int)body.Length);
    }

    private static JsonDocument Parse(ReadOnlyMemory<byte> body)
    {
        try
        {
            return SampleJson.Parse(body);
        }
        catch (JsonException broken)
        {
            throw FieldText.Refused($"The input is not valid JSON. {broken.Message}");
        }
    }

    private async Task<LoggerClock> ClockOfAsync(int gaugeId, SampleRequest request, CancellationToken cancel)
    {
        if (request.Samples.All(sample => sample.Time.Kind == DateTimeKind.Utc))
            return new(TimeZoneInfo.Utc);
        var gauge = await db
            .Gauges.WithArchived()
            .Select(each => new
            {
                each.Id,
                each.UtcOffsetMinutes,
                each.Element.Structure.Site.TimeZone,
            })
            .OneAsync(each => each.Id == gaugeId, cancel, nameof(Gauge));
        return LoggerClock.Of(gauge.UtcOffsetMinutes, gauge.TimeZone);
    }

    private ProblemHttpResult TooLarge(HttpContext http)
    {
        http.Response.Headers.RetryAfter = "0";
        return TypedResults.Problem(
            $"A request holds at most {limits.MostPerRequest} samples and {limits.MostBytes} bytes, so nothing was stored. Split it, and try again at once.",
            statusCode: StatusCodes.Status413PayloadTooLarge
        );
    }

    private ProblemHttpResult TooFast(HttpContext http)
    {
        http.Response.Headers.RetryAfter = "60";
        return TypedResults.Problem(
            $"One sender may send {limits.MostPerMinute} samples a minute, so nothing was stored. Try again in 60 seconds.",
            statusCode: StatusCodes.Status429TooManyRequests
        );
    }
}
