namespace EolTasks.Tests;

/// <summary>A plain run tries each thing. With EOLTASKS_HOSTS=1, as in .ci/run, it is repeated on more cases.</summary>
internal static class Thorough
{
    private static readonly bool IsOn = Environment.GetEnvironmentVariable("EOLTASKS_HOSTS") == "1";

    public static T Or<T>(T quick, T thorough) => IsOn ? thorough : quick;
}
