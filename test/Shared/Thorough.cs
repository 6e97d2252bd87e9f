namespace EolTasks.Tests;

/// <summary>A plain run tries each thing. With EOLTASKS_THOROUGH=1, it is repeated on more cases.</summary>
internal static class Thorough
{
    private static readonly bool IsOn = Environment.GetEnvironmentVariable("EOLTASKS_THOROUGH") == "1";

    public static T Or<T>(T quick, T thorough) => IsOn ? thorough : quick;
}
