using Edge.Firmware.CortexM7.Core;
using Edge.Payload;

namespace Edge.Firmware.CortexM7.Boards.Nucleo;

/// <summary>
/// ST's NUCLEO-H743ZI and -H743ZI2: USART3 on PD8 and PD9 to the ST-LINK, USART2 on PD6 from the receiver,
/// a green LED on PB0 and a red one on PB14.
/// </summary>
internal sealed class NucleoH743Zi() : BareBoard(
    new Stm32Uart(Usart.USART3_BASE, Usart.USART3_IRQn), new Stm32Uart(Usart.USART2_BASE, Usart.USART2_IRQn), new SecondBank())
{
    /// <summary>8 s of the 32 kHz oscillator divided by 64.</summary>
    private const uint WatchdogCounts = 4000;

    public override uint CoreHz => ClockTree.CoreHz;

    /// <summary>Revision Y can corrupt reads of the AXI SRAM unless they go one at a time, as ST's start-up has them.</summary>
    public static void MendAxiSram()
    {
        const uint FirstSoundRevision = 0x2000;
        if (Register.Read(Dbgmcu.IDCODE) >> Dbgmcu.IDCODE_REV_ID_Pos < FirstSoundRevision)
        {
            Register.Write(Gpv.AXI_TARG7_FN_MOD, 1);
        }
    }

    public override void Start()
    {
        StartWatchdog();
        ClockTree.Start();
        Processor.EnableCaches();

        // Reading back gives the clocks time to reach the peripherals.
        Register.Set(Rcc.AHB4ENR, Rcc.AHB4ENR_GPIOBEN | Rcc.AHB4ENR_GPIODEN);
        Register.Set(Rcc.APB1LENR, Rcc.APB1LENR_USART2EN | Rcc.APB1LENR_USART3EN);
        Register.Read(Rcc.APB1LENR);

        Register.Replace(GpioB.MODER, GpioB.MODER_MODE0 | GpioB.MODER_MODE14, GpioB.MODER_MODE0_0 | GpioB.MODER_MODE14_0);
        Register.Set(GpioD.AFRH, (GpioD.AF7_USART3 << GpioD.AFRH_AFSEL8_Pos) | (GpioD.AF7_USART3 << GpioD.AFRH_AFSEL9_Pos));
        Register.Set(GpioD.AFRL, GpioD.AF7_USART2 << GpioD.AFRL_AFSEL6_Pos);
        Register.Set(GpioD.PUPDR, GpioD.PUPDR_PUPD6_0 | GpioD.PUPDR_PUPD9_0);
        Register.Replace(
            GpioD.MODER,
            GpioD.MODER_MODE6 | GpioD.MODER_MODE8 | GpioD.MODER_MODE9,
            GpioD.MODER_MODE6_1 | GpioD.MODER_MODE8_1 | GpioD.MODER_MODE9_1);
    }

    public override ResetCause TakeResetFlags()
    {
        uint flags = Register.Read(Rcc.RSR);
        Register.Write(Rcc.RSR, Rcc.RSR_RMVF);
        Register.Write(Rcc.RSR, 0);
        return (flags & (Rcc.RSR_PORRSTF | Rcc.RSR_BORRSTF)) != 0 ? ResetCause.PowerOn
            : (flags & Rcc.RSR_IWDG1RSTF) != 0 ? ResetCause.Watchdog
            : ResetCause.Requested;
    }

    public override void FeedWatchdog() => Register.Write(Iwdg1.KR, Iwdg1.KEY_RELOAD);

    public override void ShowStatus(bool heartbeat, bool trouble) =>
        Register.Write(GpioB.BSRR, (heartbeat ? GpioB.BSRR_BS0 : GpioB.BSRR_BR0) | (trouble ? GpioB.BSRR_BS14 : GpioB.BSRR_BR14));

    private void StartWatchdog()
    {
        Register.Write(Iwdg1.KR, Iwdg1.KEY_ENABLE);
        Register.Write(Iwdg1.KR, Iwdg1.KEY_WRITE_ACCESS_ENABLE);
        Register.Write(Iwdg1.PR, Iwdg1.PRESCALER_64);
        Register.Write(Iwdg1.RLR, WatchdogCounts);
        Register.WaitFor(Iwdg1.SR, Iwdg1.SR_PVU | Iwdg1.SR_RVU, 0);
        FeedWatchdog();
    }
}
