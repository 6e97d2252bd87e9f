namespace Microsoft.Build.Framework;

/// <summary>
/// Marks a task that may stay in MSBuild's process under -mt. MSBuild recognises the attribute by its name, so a task
/// that is compiled against 17.8 can declare it itself. Such a task must not use the current directory or mutable
/// static fields, and may read only the environment that the build was started with.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class MSBuildMultiThreadableTaskAttribute : Attribute;
