namespace Microsoft.Build.Framework;

/// <summary>
/// MSBuild recognises this attribute by its name, which lets a task compiled against 17.8 stay in process under -mt.
/// In return the task uses no current directory and no mutable static, and of the environment only what the build was
/// started with.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class MSBuildMultiThreadableTaskAttribute : Attribute;
