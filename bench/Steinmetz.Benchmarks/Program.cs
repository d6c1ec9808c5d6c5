using System.CommandLine;
using Steinmetz;
using Steinmetz.Benchmarks;
using Steinmetz.Benchmarks.Peers;
using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Sections;
using Steinmetz.Benchmarks.Timing;

if (args is [Worker.Argument])
{
    return Worker.Serve();
}

string[] all = ["hardware", "digits", "degree", "balls", "threads", "start"];
var sections = new Argument<string[]>("sections") { Description = "The tables to print; all if none is named." };
sections.AcceptOnlyFromAmong(all);
var beside = new Option<FileInfo>("--beside") { Description = "Another tool's timings, to print beside ours; see docs/speed.md." }.AcceptExistingOnly();
var installed = new Option<FileInfo>("--installed") { Description = "The installed steinmetz command whose start is timed." }.AcceptExistingOnly();
var empty = new Option<FileInfo>("--empty") { Hidden = true };
var checkOnly = new Option<bool>("--check-arguments") { Hidden = true };
var timeLimit = new Option<int>("--time-limit") { Description = "The seconds after which a long job is given up.", DefaultValueFactory = _ => 30 };
timeLimit.Validators.Add(result =>
{
    if (result.Tokens is [var token] && !(int.TryParse(token.Value, out var seconds) && seconds is >= 1 and <= 86_400))
    {
        result.AddError("--time-limit takes whole seconds, from 1 to 86400.");
    }
});

var command = new Command("compare", "Times Steinmetz and other tools, and prints the tables of docs/speed.md.") { sections, beside, installed, empty, checkOnly, timeLimit };
command.Options.Add(new System.CommandLine.Help.HelpOption());
command.SetAction(arguments =>
{
    try
    {
        var other = arguments.GetValue(beside) is { } file ? OtherTool.Read(file) : null;
        if (arguments.GetValue(checkOnly))
        {
            return 0;
        }

        var jobs = new LongJobs(TimeSpan.FromSeconds(arguments.GetValue(timeLimit)));
        Console.WriteLine(Machine.Describe());
        foreach (var section in arguments.GetValue(sections) is { Length: > 0 } named ? named : all)
        {
            Console.Error.WriteLine($"compare: timing '{section}'");
            var tables = section switch
            {
                "hardware" => HardwarePrecision.Measure(other),
                "digits" => [ManyDigits.Measure(jobs)],
                "degree" => [HighDegree.Measure(jobs)],
                "balls" => [ManyBalls.Measure(jobs)],
                "threads" => [TwoThreads.Measure(jobs)],
                _ => [StartUp.Measure(arguments.GetValue(installed), arguments.GetValue(empty))],
            };
            Array.ForEach(tables, table => Console.Write($"\n{table}"));
        }

        return 0;
    }
    catch (Exception failure) when (failure is ComparisonException or SteinmetzException)
    {
        Console.Error.WriteLine($"compare: {failure.Message}");
        return 1;
    }
});
return command.Parse(args).Invoke();
