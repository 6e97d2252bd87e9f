namespace EolTasks.Core.Kinds;

/// <summary>The signs in a name that no pattern of the <see cref="KindTable"/> can give.</summary>
internal static class FileNames
{
    /// <summary>test, Shop.Tests, Shop.Tests.Unit, unit_tests, UnitTests or Shop.Specs; but not latest, TestRunner or specs.</summary>
    public static bool IsTestFolder(string name)
    {
        foreach (string part in name.Trim('_').Split('.'))
        {
            int start = part.Length - (Paths.HasExtension(part, "tests") ? 5 : Paths.HasExtension(part, "test") ? 4 : int.MaxValue);
            if (start == 0 || (start > 0 && (!char.IsLetter(part[start - 1]) || (part[start] == 'T' && part[start + 1] == 'e'))))
            {
                return true;
            }
        }

        return Paths.HasExtension(name, ".specs") || Paths.HasExtension(name, "unittests");
    }

    /// <summary>The compiler emits what a source generator writes to a folder named after its type.</summary>
    public static bool IsGenerator(string name) => name.Contains('.') && Paths.HasExtension(name, "Generator");

    /// <summary>As in slider-2.1.js, slider.v2.1.js or Newtonsoft.Json.13.0.1.</summary>
    public static bool HasVersion(string name)
    {
        for (int dot = name.IndexOf('.'); dot >= 0 && dot + 1 < name.Length; dot = name.IndexOf('.', dot + 1))
        {
            int start = dot;
            while (start > 0 && char.IsDigit(name[start - 1]))
            {
                start--;
            }

            int before = start - (start > 0 && name[start - 1] == 'v' ? 2 : 1);
            if (start < dot && char.IsDigit(name[dot + 1]) && before > 0 && name[before] is '-' or '.' or '_' or '@')
            {
                return true;
            }
        }

        return false;
    }
}
