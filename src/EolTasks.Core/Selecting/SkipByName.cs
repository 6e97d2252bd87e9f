using EolTasks.Core.Policies;

namespace EolTasks.Core.Selecting;

/// <summary>The files that are left alone without being opened.</summary>
internal static class SkipByName
{
    public static Skip Reason(Folder folder, string name, Policy policy)
    {
        if (policy.Skip != Skip.None)
        {
            return policy.Skip;
        }

        Skip skip = Of(name.ToLowerInvariant());
        return skip != Skip.None && !(skip == Skip.Generated && policy.OwnsGenerated) ? skip
            : folder.IsVendored && !policy.OwnsVendored ? Skip.Vendored
            : Skip.None;
    }

    private static Skip Of(string name)
    {
        int dot = name.LastIndexOf('.');
        string extension = name.Substring(dot + 1);
        if (dot < 0)
        {
            return Skip.None;
        }

        // Formats that need not have a NUL in them. All others are recognised by that.
        if (extension is "pdf" or "ai" or "eps" or "ps" or "rtf" or "pbm" or "pgm" or "ppm" or "der" or "snk" or "pfx" or "p12" or "bin")
        {
            return Skip.Binary;
        }

        if (extension is "patch" or "diff" or "rej" or "snap" or "golden" or "expect" or "expected")
        {
            return Skip.ExactBytes;
        }

        for (int end = dot; end > 0 && name.LastIndexOf('.', end - 1) is >= 0 and int start; end = start)
        {
            switch (name.Substring(start + 1, end - start - 1))
            {
                case "verified" or "approved" or "received":
                    return Skip.ExactBytes;
                case "min":
                case "g" or "designer" or "generated" when extension is "cs" or "vb" or "fs":
                case "js" or "mjs" or "cjs" or "css" or "ts" when extension == "map":
                    return Skip.Generated;
            }
        }

        return Skip.None;
    }
}
