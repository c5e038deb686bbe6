using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace Edge.Portability.Tests.Arithmetic;

/// <summary>
/// Rewrites methods to throw where processors would disagree: nanoCLR throws on dividing by 0.0 and takes
/// <c>NaN &gt; x</c> as true, and a conversion that overflows has no one result. NaN and infinity are trapped as they
/// reach the stack, so none is ever compared, stored or converted, and the stack trace shows where it arose.
/// The traps look at copies, so results keep their bits.
/// </summary>
internal sealed class TrapWeaver(ModuleDefinition module)
{
    private static readonly Dictionary<Code, (double Lowest, double Highest)> IntegerRanges = new()
    {
        [Code.Conv_I1] = (sbyte.MinValue, sbyte.MaxValue),
        [Code.Conv_U1] = (0, byte.MaxValue),
        [Code.Conv_I2] = (short.MinValue, short.MaxValue),
        [Code.Conv_U2] = (0, ushort.MaxValue),
        [Code.Conv_I4] = (int.MinValue, int.MaxValue),
        [Code.Conv_U4] = (0, uint.MaxValue),
        [Code.Conv_I8] = (long.MinValue, long.MaxValue),
        [Code.Conv_U8] = (0, ulong.MaxValue),
    };

    public void Weave(TypeDefinition type)
    {
        foreach (MethodBody body in type.Methods.Where(method => method.HasBody).Select(method => method.Body))
        {
            body.SimplifyMacros();
            foreach (FloatStep step in FloatFlow.Trace(body))
            {
                Weave(body.GetILProcessor(), step);
            }

            body.OptimizeMacros();
        }
    }

    private static void Append(ILProcessor code, Instruction last, params Instruction[] instructions)
    {
        foreach (Instruction instruction in instructions)
        {
            code.InsertAfter(last, instruction);
            last = instruction;
        }
    }

    /// <summary>The instruction itself becomes the copy for the check, so that branches to it meet the check too.</summary>
    private static void CheckTopBefore(ILProcessor code, Instruction instruction, params Instruction[] check)
    {
        Append(code, instruction, [.. check, code.Create(instruction.OpCode)]);
        instruction.OpCode = OpCodes.Dup;
    }

    private void Weave(ILProcessor code, FloatStep step)
    {
        Instruction instruction = step.Instruction;
        if (step.PushesFloat)
        {
            Append(code, instruction, code.Create(OpCodes.Dup), Call(nameof(Traps.Finite)));
        }

        if (step.FloatOnTop && instruction.OpCode.Code is Code.Div or Code.Rem)
        {
            CheckTopBefore(code, instruction, Call(nameof(Traps.Divisor)));
        }
        else if (step.FloatOnTop && IntegerRanges.TryGetValue(instruction.OpCode.Code, out var range))
        {
            Instruction lowest = code.Create(OpCodes.Ldc_R8, range.Lowest);
            Instruction highest = code.Create(OpCodes.Ldc_R8, range.Highest);
            CheckTopBefore(code, instruction, lowest, highest, Call(nameof(Traps.Convertible)));
        }
    }

    private Instruction Call(string trap) => Instruction.Create(OpCodes.Call, module.ImportReference(typeof(Traps).GetMethod(trap)));
}
