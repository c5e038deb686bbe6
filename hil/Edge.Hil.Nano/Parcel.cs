using Edge.Hil.NanoHarness;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Edge.Hil.Nano;

/// <summary>Wraps text in an assembly, which is the only input that the POSIX nanoCLR takes.</summary>
internal static class Parcel
{
    /// <param name="path">The assembly is named for the file.</param>
    /// <param name="text">ASCII, under 64 KiB.</param>
    /// <param name="coreLibrary">nanoFramework's.</param>
    public static void Write(string path, string text, AssemblyNameReference coreLibrary)
    {
        var name = new AssemblyNameDefinition(Path.GetFileNameWithoutExtension(path), new Version(1, 0, 0, 0));
        using var assembly = AssemblyDefinition.CreateAssembly(name, Path.GetFileName(path), ModuleKind.Dll);
        ModuleDefinition module = assembly.MainModule;
        module.AssemblyReferences.Add(coreLibrary);

        var open = new MethodDefinition(
            Protocol.ParcelMethod, MethodAttributes.Public | MethodAttributes.Static, module.TypeSystem.String);
        ILProcessor code = open.Body.GetILProcessor();
        code.Emit(OpCodes.Ldstr, text);
        code.Emit(OpCodes.Ret);
        var type = new TypeDefinition("", Protocol.ParcelType, TypeAttributes.Public, module.TypeSystem.Object);
        type.Methods.Add(open);
        module.Types.Add(type);
        assembly.Write(path);
    }
}
