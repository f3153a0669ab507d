namespace Footfall.Studies.Results;

/// <summary>The columns that say which recording a row is, in a manifest and in the results alike.</summary>
internal static class StudyColumns
{
    public const string Recording = "recording";
    public const string File = "file";
    public const string Subject = "subject";
    public const string Visit = "visit";

    /// <summary>Recordings with one value were worn at the same time.</summary>
    public const string Together = "together";
}
