namespace EolTasks.Core.Model;

/// <summary>Specifies how much a repair may change. docs/safety.md describes both levels.</summary>
internal enum RepairLevel
{
    /// <summary>The repair leaves every finding that has a <see cref="RepairBlocker"/>.</summary>
    Safe,

    /// <summary>The repair leaves only the findings whose blocker applies at every level.</summary>
    Full,
}

internal static class RepairLevels
{
    /// <summary>Returns the value of EolFix that asks for a level.</summary>
    public static string SettingValue(this RepairLevel level) => level == RepairLevel.Safe ? "safe" : "full";
}
