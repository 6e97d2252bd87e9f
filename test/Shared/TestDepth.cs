namespace EolTasks.Tests;

/// <summary>A plain run tries each thing. With EOLTASKS_THOROUGH=1, it is repeated on more cases.</summary>
internal static class TestDepth
{
    private static readonly bool IsOn = Environment.GetEnvironmentVariable("EOLTASKS_THOROUGH") == "1";

    public static T Choose<T>(T quick, T thorough) => IsOn ? thorough : quick;
}
