using System.Collections.Immutable;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Edge.Portability.Tests.Arithmetic;

/// <summary>An instruction, and whether the top of the stack is a floating-point value before it and pushed by it.</summary>
internal readonly record struct FloatStep(Instruction Instruction, bool FloatOnTop, bool PushesFloat);

/// <summary>
/// Tells floating-point arithmetic from integer, which share their instructions. One pass forward is enough
/// (ECMA-335, III.1.7.5).
/// </summary>
internal static class FloatFlow
{
    /// <param name="body">With its macros simplified, and with no exception handler.</param>
    public static List<FloatStep> Trace(MethodBody body)
    {
        List<FloatStep> steps = [];
        Dictionary<Instruction, ImmutableStack<bool>> atTargets = [];
        ImmutableStack<bool> stack = [];
        foreach (Instruction instruction in body.Instructions)
        {
            stack = atTargets.GetValueOrDefault(instruction, stack);
            bool floatOnTop = !stack.IsEmpty && stack.Peek();
            bool pushesFloat = PushesFloat(instruction, floatOnTop);
            steps.Add(new FloatStep(instruction, floatOnTop, pushesFloat));

            for (int pops = Pops(instruction); pops > 0; pops--)
            {
                stack = stack.Pop();
            }

            for (int pushes = Pushes(instruction); pushes > 0; pushes--)
            {
                stack = stack.Push(pushesFloat);
            }

            foreach (Instruction target in Targets(instruction))
            {
                atTargets[target] = stack;
            }

            stack = instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw ? [] : stack;
        }

        return steps;
    }

    private static Instruction[] Targets(Instruction instruction) => instruction.Operand switch
    {
        Instruction target => [target],
        Instruction[] targets => targets,
        _ => [],
    };

    private static bool PushesFloat(Instruction instruction, bool floatOnTop) => instruction.OpCode.Code switch
    {
        Code.Add or Code.Sub or Code.Mul or Code.Div or Code.Rem or Code.Neg or Code.Dup => floatOnTop,
        Code.Ldarg => IsFloat(((ParameterDefinition)instruction.Operand).ParameterType),
        Code.Ldloc => IsFloat(((VariableDefinition)instruction.Operand).VariableType),
        Code.Ldfld or Code.Ldsfld => IsFloat(((FieldReference)instruction.Operand).FieldType),
        Code.Call or Code.Callvirt => IsFloat(((MethodReference)instruction.Operand).ReturnType),
        _ => instruction.OpCode.StackBehaviourPush is StackBehaviour.Pushr4 or StackBehaviour.Pushr8,
    };

    private static bool IsFloat(TypeReference type) => type.MetadataType is MetadataType.Single or MetadataType.Double;

    private static int Pops(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Varpop when instruction.Operand is MethodReference called =>
            called.Parameters.Count + (called.HasThis && instruction.OpCode.Code != Code.Newobj ? 1 : 0),
        StackBehaviour.Pop0 or StackBehaviour.Varpop or StackBehaviour.PopAll => 0,

        // The rest are named for what they take, such as Popref_popi_popr8.
        StackBehaviour listed => listed.ToString().Split('_').Length,
    };

    private static int Pushes(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush => ((MethodReference)instruction.Operand).ReturnType.MetadataType == MetadataType.Void ? 0 : 1,
        _ => 1,
    };
}
