using System.Collections;
using System.Reflection;
using System.Reflection.Emit;
using PureHDF.VOL.Native;

namespace Edge.Formats.NetCdf;

/// <summary>
/// What a reader of untrusted files needs and PureHDF 2.2 keeps internal: to see a link before it is followed, and a size before
/// it is allocated. If a new version renames any of this, files are refused and the tests fail.
/// </summary>
internal static class PureHdfInternals
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Type BoundedDriver = DeriveBoundedDriver();

    /// <summary>As <c>H5File.Open</c>, but no field is given more memory than the file has bytes.</summary>
    public static NativeFile Open(Stream stream)
    {
        MethodInfo open = typeof(NativeFile).GetMethods(Any)
            .Single(method => method.Name == "InternalOpen" && method.GetParameters()[0].ParameterType != typeof(string));
        return (NativeFile)open.Invoke(null, [Activator.CreateInstance(BoundedDriver, stream), "", false, null])!;
    }

    public static bool IsStoredInOtherFiles(NativeDataset dataset) => Get(dataset, "InternalExternalFileList") is not null;

    /// <summary>What a reference to the dataset holds. To follow one instead, PureHDF would walk every link in the file.</summary>
    public static long AddressOf(NativeDataset dataset) => (long)(ulong)Get(Get(dataset, "Reference"), "Value")!;

    /// <summary>The names of a group's soft and external links, from each of the three ways to store links.</summary>
    public static HashSet<string> IndirectLinks(NativeGroup group)
    {
        object? cached = typeof(NativeGroup).GetField("_scratchPad", Any)!.GetValue(group);
        IEnumerable<object> messages =
            cached is null ? Items(Get(Get(group, "Header"), "HeaderMessages")).Select(message => Get(message, "Data")!) : [cached];
        return
        [
            .. messages.SelectMany(message => message.GetType().Name switch
            {
                "LinkMessage" => Indirect([message]),
                "LinkInfoMessage" when HasHeap(group, message) =>
                    Indirect(Items(Call(group, "EnumerateLinkMessagesFromLinkInfoMessage", message))),
                "SymbolTableMessage" or "ObjectHeaderScratchPad" => IndirectSymbols(group, message),
                _ => [],
            }),
        ];
    }

    private static bool HasHeap(NativeGroup group, object linkInfo) =>
        Call(Get(Get(group, "Context"), "Superblock"), "IsUndefinedAddress", Get(linkInfo, "BTree2NameIndexAddress")) is false;

    private static IEnumerable<string> Indirect(IEnumerable<object> links) =>
        links.Where(link => Get(link, "LinkInfo")!.GetType().Name != "HardLinkInfo").Select(link => (string)Get(link, "LinkName")!);

    private static IEnumerable<string> IndirectSymbols(NativeGroup group, object table)
    {
        MethodInfo decodeKey = typeof(NativeGroup).GetMethod("DecodeGroupKey", Any)!;
        object? tree = Call(table, "GetBTree1",
            decodeKey.CreateDelegate(typeof(Func<>).MakeGenericType(decodeKey.ReturnType), group));
        object? names = Get(table, "LocalHeap");
        return Items(Call(group, "EnumerateSymbolTableNodes", tree))
            .SelectMany(node => Items(Get(node, "GroupEntries")))
            .Where(entry => Get(entry, "ScratchPad")?.GetType().Name == "SymbolicLinkScratchPad")
            .Select(entry => (string)Call(names, "GetObjectName", Get(entry, "LinkNameOffset"))!);
    }

    /// <summary>
    /// The stock driver allocates what a size field says, and only then reads. This is the same with one change:
    /// <c>ReadBytes(count) => base.ReadBytes((int)Math.Min(count, Length))</c>. The stream then refuses the read.
    /// </summary>
    private static Type DeriveBoundedDriver()
    {
        // PureHDF opens its internals to an assembly of this name.
        const string Friend = "PureHDF.VOL.Hsds";
        Type stock = typeof(NativeFile).Assembly.GetType("PureHDF.VFD.H5StreamDriver", throwOnError: true)!;
        TypeBuilder driver = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName(Friend), AssemblyBuilderAccess.Run)
            .DefineDynamicModule(Friend).DefineType("BoundedDriver", TypeAttributes.Sealed, stock);

        ILGenerator code = driver.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, [typeof(Stream)])
            .GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldc_I4_0);
        code.Emit(OpCodes.Call, stock.GetConstructor([typeof(Stream), typeof(bool)])!);
        code.Emit(OpCodes.Ret);

        code = driver.DefineMethod("ReadBytes", MethodAttributes.Public | MethodAttributes.Virtual, typeof(byte[]), [typeof(int)])
            .GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Conv_I8);
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Call, stock.GetProperty("Length")!.GetMethod!);
        code.Emit(OpCodes.Call, ((Func<long, long, long>)Math.Min).Method);
        code.Emit(OpCodes.Conv_I4);
        code.Emit(OpCodes.Call, stock.GetMethod("ReadBytes")!);
        code.Emit(OpCodes.Ret);
        return driver.CreateType();
    }

    private static object? Get(object? owner, string property) => owner!.GetType().GetProperty(property, Any)!.GetValue(owner);

    // A private method is found only on the type that declares it, and the root group's is derived.
    private static object? Call(object? owner, string method, object? argument) =>
        (owner is NativeGroup ? typeof(NativeGroup) : owner!.GetType()).GetMethod(method, Any)!.Invoke(owner, [argument]);

    private static IEnumerable<object> Items(object? list) => ((IEnumerable)list!).Cast<object>();
}
