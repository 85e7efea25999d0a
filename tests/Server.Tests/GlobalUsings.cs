global using System.Net;
global using System.Text.Json.Nodes;
global using AssetMonitor.Data;
global using AssetMonitor.Server.Tests.Support;
global using static AssetMonitor.Server.Tests.Support.Helpers;
global using Microsoft.EntityFrameworkCore;

// The tests often wait for a job, a browser or a database, so more run at once than a small machine has cores.
[assembly: Xunit.v3.Parallelization(MaxThreads = 4)]
[assembly: TestCollectionOrderer(typeof(LongClassesFirst))]
[assembly: AssemblyFixture(typeof(RealServers))]
[assembly: AssemblyFixture(typeof(Templates))]
[assembly: AssemblyFixture(typeof(Chromium))]
