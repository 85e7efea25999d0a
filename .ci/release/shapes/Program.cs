// Prints ReleasedShapes.txt for the build of the library whose path is given.
using System.Reflection;
using AssetMonitor.Engineering.Tests.Compatibility;

var types = Assembly.LoadFrom(args[0]).GetExportedTypes();
var lines = types.SelectMany(Shapes.PromisesOf).Concat(types.SelectMany(Shapes.DemandsOf));
foreach (var line in lines.Distinct().Order(StringComparer.Ordinal))
    Console.WriteLine(line);
