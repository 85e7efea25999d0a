global using AssetMonitor.Engineering.Declarations;
global using AssetMonitor.Engineering.Forecasting;
global using AssetMonitor.Engineering.Materials;
global using static AssetMonitor.Engineering.Tests.Invented;
