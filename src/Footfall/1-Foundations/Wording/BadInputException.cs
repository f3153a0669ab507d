namespace Footfall;

/// <summary>A file or an option cannot be used. The message names the file, the cause and the remedy.</summary>
public sealed class BadInputException(string message, Exception? cause = null) : Exception(message, cause);
