namespace TaxonomyGen.Tests;

internal static class Postgres
{
    public static string ConnectionOrSkip()
    {
        var server = Environment.GetEnvironmentVariable("TAXONOMYGEN_POSTGRES");
        Skip.If(server is null, "Set TAXONOMYGEN_POSTGRES to the connection string of a PostgreSQL server that the tests may write to.");
        return server;
    }
}
