using Edge.Firmware.CortexM7.Core;

namespace Edge.Firmware.CortexM7.Boards.Nucleo;

/// <summary>
/// Takes the STM32H743 from its reset state to 400 MHz, which every revision allows. The source is the internal 64 MHz
/// oscillator, because the board's external clock comes from the ST-LINK and stops with it.
/// </summary>
internal static class ClockTree
{
    public const uint CoreHz = InternalHz / PllDivider * PllMultiplier / PllOutputDivider;
    public const uint PeripheralHz = CoreHz / 4;

    private const uint InternalHz = 64_000_000;
    private const uint PllDivider = 10;
    private const uint PllMultiplier = 125;
    private const uint PllOutputDivider = 2;

    public static void Start()
    {
        RaiseCoreVoltage();

        // For a bus at 200 MHz, with wait states to spare.
        Register.Replace(Flash.ACR, Flash.ACR_LATENCY | Flash.ACR_WRHIGHFREQ, Flash.ACR_LATENCY_4WS | Flash.ACR_WRHIGHFREQ_1);
        Register.WaitFor(Flash.ACR, Flash.ACR_LATENCY, Flash.ACR_LATENCY_4WS);

        StartPll();
        Register.Write(Rcc.D1CFGR, Rcc.D1CFGR_HPRE_DIV2 | Rcc.D1CFGR_D1PPRE_DIV2);
        Register.Write(Rcc.D2CFGR, Rcc.D2CFGR_D2PPRE1_DIV2 | Rcc.D2CFGR_D2PPRE2_DIV2);
        Register.Write(Rcc.D3CFGR, Rcc.D3CFGR_D3PPRE_DIV2);
        Register.Replace(Rcc.CFGR, Rcc.CFGR_SW, Rcc.CFGR_SW_PLL1);
        Register.WaitFor(Rcc.CFGR, Rcc.CFGR_SWS, Rcc.CFGR_SWS_PLL1);
    }

    /// <summary>To scale 1; start-up has chosen the regulator. Reading back lets the write land before the flag is trusted.</summary>
    private static void RaiseCoreVoltage()
    {
        Register.Set(Pwr.D3CR, Pwr.D3CR_VOS);
        Register.Read(Pwr.D3CR);
        Register.WaitFor(Pwr.D3CR, Pwr.D3CR_VOSRDY, Pwr.D3CR_VOSRDY);
    }

    /// <summary>6.4 MHz in, within the range of 4 to 8; 800 MHz in the wide oscillator; half of that out.</summary>
    private static void StartPll()
    {
        Register.Write(Rcc.PLLCKSELR, Rcc.PLLCKSELR_PLLSRC_HSI | (PllDivider << Rcc.PLLCKSELR_DIVM1_Pos));
        Register.Write(Rcc.PLLCFGR, Rcc.PLLCFGR_PLL1RGE_2 | Rcc.PLLCFGR_DIVP1EN);
        Register.Replace(
            Rcc.PLL1DIVR, Rcc.PLL1DIVR_N1 | Rcc.PLL1DIVR_P1, (PllMultiplier - 1) | ((PllOutputDivider - 1) << Rcc.PLL1DIVR_P1_Pos));
        Register.Set(Rcc.CR, Rcc.CR_PLL1ON);
        Register.WaitFor(Rcc.CR, Rcc.CR_PLL1RDY, Rcc.CR_PLL1RDY);
    }
}
