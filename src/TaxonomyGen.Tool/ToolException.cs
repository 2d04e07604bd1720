namespace TaxonomyGen.Tool;

internal enum ExitCode
{
    Fine = 0,

    /// <summary>The taxonomy has errors, or something differs.</summary>
    Faulty = 1,

    /// <summary>The call is wrong, or a file cannot be read.</summary>
    WrongCall = 2,
}

/// <summary>Ends the tool with a message, or with none if the user has been told already.</summary>
internal sealed class ToolException(ExitCode code, string message = "") : Exception(message)
{
    public ExitCode Code => code;
}
