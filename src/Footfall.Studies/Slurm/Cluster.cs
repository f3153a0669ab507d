using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Footfall.Results.Output;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Slurm;

/// <summary>Talks to Slurm through its own commands.</summary>
internal static partial class Cluster
{
    /// <summary>What Slurm allows unless it is told otherwise.</summary>
    private const int UsualMaxTasks = 1000;

    /// <summary>The largest array whose tasks count from 1.</summary>
    public static int MaxTasks() => MaxTasksIn(TryRun("scontrol", ["show", "config"], "")?.Output ?? "");

    public static int MaxTasksIn(string config) => Limit().Matches(config)
        .Select(match => int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) - (match.Groups[1].Value == "MaxArraySize" ? 1 : 0))
        .DefaultIfEmpty(UsualMaxTasks)
        .Min();

    /// <summary>Each submission keeps its own scripts and logs.</summary>
    public static string NextJobFolder(string studyFolder) => Enumerable.Range(1, int.MaxValue - 1)
        .Select(number => Path.GetFullPath(Path.Combine(studyFolder, StudyFolder.HiddenName, "slurm", $"{number}")))
        .First(folder => !Directory.Exists(folder));

    public static (string ArrayJob, string MergeJob) Submit(JobScripts scripts)
    {
        AtomicFile.WriteText(Path.Combine(scripts.JobFolder, "array.sh"), text => text.Write(scripts.Array));
        var mergePath = Path.Combine(scripts.JobFolder, "merge.sh");
        AtomicFile.WriteText(mergePath, text => text.Write(scripts.Merge));
        var (array, cluster) = Sbatch(
            scripts.JobFolder, ["array.sh"], "Nothing was submitted. Check --partition, --account, --time, --memory and --tasks.");

        // A job's number means nothing on another cluster, so the merge must go where the array went.
        string[] sameCluster = cluster.Length > 0 ? [$"--clusters={cluster}"] : [];
        var (merge, _) = Sbatch(
            scripts.JobFolder,
            [.. sameCluster, $"--dependency=afterany:{array}", "merge.sh"],
            $"The analysis runs as job {array}. When it has ended, run: sh {JobScripts.Quoted(mergePath)}");
        return (array, merge);
    }

    /// <summary>It starts in the job's folder, since that is where Slurm puts the logs.</summary>
    private static (string Job, string Cluster) Sbatch(string folder, string[] words, string remedy)
    {
        var (status, output, error) = TryRun("sbatch", ["--parsable", .. words], folder) ?? throw new BadInputException(
            "sbatch was not found. Run \"footfall submit\" on a Slurm cluster's login node, or use \"footfall analyze\" on this machine.");
        return status == 0 && JobId().Matches(output) is [.., var id]
            ? (id.Groups["job"].Value, id.Groups["cluster"].Value)
            : throw new BadInputException($"Slurm refused the job: {(error + output).Trim().TrimEnd('.')}. {remedy}");
    }

    private static (int Status, string Output, string Error)? TryRun(string program, string[] words, string folder)
    {
        try
        {
            var start = new ProcessStartInfo(program, words)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, error.Result);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\b(MaxArraySize|max_array_tasks)\s*=\s*([0-9]{1,9})")]
    private static partial Regex Limit();

    // Sites wrap sbatch in scripts that print more than its "123;cluster".
    [GeneratedRegex(@"^(?:Submitted batch job )?(?<job>[0-9]+)(?:(?:;| on cluster )(?<cluster>\S*))?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobId();
}
