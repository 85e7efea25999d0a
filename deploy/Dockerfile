# From the repository's root: docker build -f deploy/Dockerfile -t assetmonitor .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/AssetMonitor.Server -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN install -d -o app -g app -m 700 /data && ln -s /app/assetmonitor /usr/local/bin/assetmonitor
USER app
VOLUME /data
EXPOSE 8080
ENV ASSETMONITOR_DATA=/data
ENV ASSETMONITOR_Logging__Console__FormatterName=json
ENTRYPOINT ["assetmonitor"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
