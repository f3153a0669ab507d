// The program with which record.py lists a release's public API.
foreach (var line in Footfall.Release.Tests.PublicApi.In(args[0]))
{
    Console.WriteLine(line);
}
