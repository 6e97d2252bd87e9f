namespace EolTasks.Tool.Merging;

/// <summary>This class merges a file that conflicts only because one side was repaired.</summary>
internal sealed class MergeAcrossRepair(string path, MergeVersions versions, Session session)
{
    /// <summary>
    /// Returns the merged file, or null if neither side shows a repair or the repaired versions conflict too.
    /// </summary>
    public byte[]? Try() => versions.HaveNul
        ? null
        : RepairedVersions().Select(Merge).FirstOrDefault(merged => merged is not null);

    /// <summary>Returns why <see cref="Try"/> returns null. The text completes "The file is left, because".</summary>
    public string WhyNot()
    {
        if (versions.HaveNul)
        {
            return "it is binary or UTF-16, and git merges no file with NUL bytes";
        }

        SkipReason skip = new DetectedRepair(path, versions.Ours, session).SkipReasonOf(versions.Base);
        if (skip != SkipReason.None)
        {
            return $"EolTasks skips it ({skip.Describe()})";
        }

        // In a cherry-pick the base is the parent of the picked commit, so the repair may lie between it and us.
        MergeVersions? caughtUp =
            new DetectedRepair(path, versions.Base, session).ApplyTo(versions, old: versions.Ours);
        if (caughtUp is not null && Merge(caughtUp) is not null)
        {
            return "the incoming change was made after a whitespace repair that this branch does not have";
        }

        return caughtUp is not null || RepairedVersions().Any()
            ? "the two sides conflict even after the whitespace repair"
            : "the conflict does not come from a whitespace repair that is configured and safe for this file";
    }

    private byte[]? Merge(MergeVersions repaired) => TrialMerge.WithoutConflict(repaired, session);

    private IEnumerable<MergeVersions> RepairedVersions() => new[] { versions.Ours, versions.Theirs }
        .Select(side => new DetectedRepair(path, side, session).ApplyTo(versions, old: versions.Base))
        .OfType<MergeVersions>();
}
