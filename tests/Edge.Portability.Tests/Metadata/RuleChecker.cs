using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Edge.Portability.Tests.Metadata;

internal sealed record Breach(FlightRule Rule, string Place, string What)
{
    public override string ToString() => $"{Place}: {What}";
}

/// <summary>Finds what breaks a <see cref="FlightRule"/> in the declarations and instructions of compiled types.</summary>
internal sealed class RuleChecker
{
    private const string ArrayInitialisers = "<PrivateImplementationDetails>";

    /// <summary>Every board's core library has these, and none of them allocates.</summary>
    private static readonly HashSet<string> ListedCalls =
    [
        "System.Object::.ctor",
        "System.Array::Clear",
        "System.Array::Copy",
        "System.String::get_Chars",
        "System.String::get_Length",
        "System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray",
    ];

    private readonly List<Breach> _breaches = [];
    private readonly string _coreLibrary;
    private string _place = "";

    private RuleChecker(string coreLibrary) => _coreLibrary = coreLibrary;

    /// <param name="types">Their nested types are checked too.</param>
    /// <param name="coreLibrary">The name of the one assembly that they may refer to.</param>
    public static IReadOnlyList<Breach> Check(IEnumerable<TypeDefinition> types, string coreLibrary)
    {
        var checker = new RuleChecker(coreLibrary);
        foreach (TypeDefinition type in types)
        {
            checker.CheckType(type);
        }

        return [.. checker._breaches.Distinct()];
    }

    /// <summary>Attributes that the compiler adds, such as those for nullable annotations, never run.</summary>
    private static bool IsEmbeddedAttribute(TypeDefinition type) =>
        type.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == "Microsoft.CodeAnalysis.EmbeddedAttribute");

    private void CheckType(TypeDefinition type)
    {
        if (IsEmbeddedAttribute(type))
        {
            return;
        }

        _place = type.FullName;
        CheckUse(type);
        CheckUse(type.BaseType?.FullName == "System.Enum" ? null : type.BaseType);
        Forbid(type.HasInterfaces, FlightRule.Interfaces, "implements an interface");
        foreach (MethodDefinition method in type.Methods)
        {
            CheckMethod(method);
        }

        // Its fields and nested structs are only the read-only bytes behind `new[] { ... }`.
        if (type.Name == ArrayInitialisers)
        {
            return;
        }

        foreach (FieldDefinition field in type.Fields)
        {
            _place = $"{type.FullName}.{field.Name}";
            Forbid(field is { IsStatic: true, IsLiteral: false }, FlightRule.StaticFields, "static field");
            CheckUse(field.FieldType);
        }

        foreach (TypeDefinition nested in type.NestedTypes)
        {
            CheckType(nested);
        }
    }

    private void CheckMethod(MethodDefinition method)
    {
        _place = $"{method.DeclaringType.FullName}.{method.Name}";
        Forbid(method.HasGenericParameters, FlightRule.Generics, "generic method");
        Forbid(method is { IsConstructor: true, IsStatic: true }, FlightRule.StaticConstructors, "static constructor");
        Forbid(method.IsPInvokeImpl || method.IsInternalCall, FlightRule.OtherAssemblies, "native method");
        CheckSignature(method);
        if (!method.HasBody)
        {
            return;
        }

        Forbid(method.Body.HasExceptionHandlers, FlightRule.Exceptions, "try block");
        foreach (VariableDefinition local in method.Body.Variables)
        {
            CheckUse(local.VariableType);
        }

        foreach (Instruction instruction in method.Body.Instructions)
        {
            CheckOperation(instruction, method);
            CheckOperand(instruction.Operand);
        }
    }

    private void CheckOperation(Instruction instruction, MethodDefinition method)
    {
        string name = instruction.OpCode.Name;
        FlightRule? broken = instruction.OpCode.Code switch
        {
            Code.Localloc or Code.Calli or Code.Cpblk or Code.Initblk => FlightRule.Pointers,
            Code.Box or Code.Unbox or Code.Unbox_Any or Code.Constrained => FlightRule.Boxing,
            Code.Ldftn or Code.Ldvirtftn => FlightRule.Delegates,
            Code.Throw or Code.Rethrow or Code.Castclass => FlightRule.Exceptions,
            Code.Newobj or Code.Newarr when !method.IsConstructor => FlightRule.AllocationOutsideConstructors,
            _ when name.Contains(".ovf", StringComparison.Ordinal) => FlightRule.Exceptions,
            _ when name.EndsWith(".i8", StringComparison.Ordinal) || name.EndsWith(".u8", StringComparison.Ordinal) =>
                FlightRule.LongIntegers,
            _ => null,
        };
        if (broken is { } rule)
        {
            _breaches.Add(new Breach(rule, _place, $"{name} {instruction.Operand}"));
        }
    }

    private void CheckOperand(object? operand)
    {
        switch (operand)
        {
            case TypeReference type:
                CheckUse(type);
                break;
            case FieldReference field when field.DeclaringType.Name != ArrayInitialisers:
                CheckUse(field.DeclaringType);
                CheckUse(field.FieldType);
                break;
            case MethodReference called when !ListedCalls.Contains($"{called.DeclaringType.FullName}::{called.Name}"):
                Forbid(called.IsGenericInstance, FlightRule.Generics, called.FullName);
                Forbid(called.DeclaringType.Scope != called.Module, FlightRule.UnlistedLibraryCalls, called.FullName);
                CheckUse(called.DeclaringType);
                CheckSignature(called);
                break;
            default:
                break;
        }
    }

    private void CheckSignature(MethodReference method)
    {
        CheckUse(method.ReturnType);
        foreach (ParameterDefinition parameter in method.Parameters)
        {
            CheckUse(parameter.ParameterType);
        }
    }

    private void CheckUse(TypeReference? type)
    {
        if (type is null)
        {
            return;
        }

        string name = type.FullName;
        Forbid(type.IsGenericInstance || type.IsGenericParameter || type.HasGenericParameters, FlightRule.Generics, name);
        Forbid(type is ArrayType { IsVector: false }, FlightRule.MultiDimensionalArrays, name);
        Forbid(type.IsPointer || type.IsFunctionPointer || type.IsPinned, FlightRule.Pointers, name);
        if (type is TypeSpecification composite)
        {
            CheckUse(type.IsFunctionPointer ? null : composite.ElementType);
        }
        else if (!type.IsGenericParameter)
        {
            CheckNamedType(type.Resolve(), type.Scope == type.Module ? _coreLibrary : type.Scope.Name);
        }
    }

    private void CheckNamedType(TypeDefinition type, string assembly)
    {
        string name = type.FullName;
        Forbid(assembly != _coreLibrary, FlightRule.OtherAssemblies, $"{name} of {assembly}");
        Forbid(type is { IsValueType: true, IsPrimitive: false, IsEnum: false } && name != "System.Void", FlightRule.Structs, name);
        Forbid(type.IsInterface, FlightRule.Interfaces, name);
        Forbid(type.BaseType?.FullName == "System.MulticastDelegate", FlightRule.Delegates, name);
        Forbid(name is "System.Math" or "System.MathF", FlightRule.SystemMath, name);
        Forbid(name is "System.Int64" or "System.UInt64", FlightRule.LongIntegers, name);
    }

    private void Forbid(bool found, FlightRule rule, string what)
    {
        if (found)
        {
            _breaches.Add(new Breach(rule, _place, what));
        }
    }
}
