// Addresses, masks and bit positions, named as in ST's stm32h743xx.h: Rcc.CR is &RCC->CR, and Rcc.CR_PLL1ON is RCC_CR_PLL1ON.
namespace Edge.Firmware.CortexM7.Boards.Nucleo;

internal static class Rcc
{
    public const uint CR = 0x58024400;
    public const uint CFGR = 0x58024410;
    public const uint D1CFGR = 0x58024418;
    public const uint D2CFGR = 0x5802441C;
    public const uint D3CFGR = 0x58024420;
    public const uint PLLCKSELR = 0x58024428;
    public const uint PLLCFGR = 0x5802442C;
    public const uint PLL1DIVR = 0x58024430;
    public const uint RSR = 0x580244D0;
    public const uint AHB4ENR = 0x580244E0;
    public const uint APB1LENR = 0x580244E8;

    public const uint CR_PLL1ON = 1 << 24;
    public const uint CR_PLL1RDY = 1 << 25;
    public const uint CFGR_SW = 7;
    public const uint CFGR_SW_PLL1 = 3;
    public const uint CFGR_SWS = 7 << 3;
    public const uint CFGR_SWS_PLL1 = 3 << 3;
    public const uint D1CFGR_HPRE_DIV2 = 8;
    public const uint D1CFGR_D1PPRE_DIV2 = 4 << 4;
    public const uint D2CFGR_D2PPRE1_DIV2 = 4 << 4;
    public const uint D2CFGR_D2PPRE2_DIV2 = 4 << 8;
    public const uint D3CFGR_D3PPRE_DIV2 = 4 << 4;
    public const uint PLLCKSELR_PLLSRC_HSI = 0;
    public const int PLLCKSELR_DIVM1_Pos = 4;
    public const uint PLLCFGR_PLL1RGE_2 = 2 << 2;
    public const uint PLLCFGR_DIVP1EN = 1 << 16;
    public const uint PLL1DIVR_N1 = 0x1FF;
    public const int PLL1DIVR_P1_Pos = 9;
    public const uint PLL1DIVR_P1 = 0x7F << PLL1DIVR_P1_Pos;
    public const uint RSR_RMVF = 1 << 16;
    public const uint RSR_BORRSTF = 1 << 21;
    public const uint RSR_PORRSTF = 1 << 23;
    public const uint RSR_IWDG1RSTF = 1 << 26;
    public const uint AHB4ENR_GPIOBEN = 1 << 1;
    public const uint AHB4ENR_GPIODEN = 1 << 3;
    public const uint APB1LENR_USART2EN = 1 << 17;
    public const uint APB1LENR_USART3EN = 1 << 18;
}

internal static class Pwr
{
    public const uint D3CR = 0x58024818;

    public const uint D3CR_VOSRDY = 1 << 13;
    public const uint D3CR_VOS = 3 << 14;
}

internal static class Flash
{
    public const uint ACR = 0x52002000;
    public const uint KEYR2 = 0x52002104;
    public const uint CR2 = 0x5200210C;
    public const uint SR2 = 0x52002110;
    public const uint CCR2 = 0x52002114;

    public const uint ACR_LATENCY = 0xF;
    public const uint ACR_LATENCY_4WS = 4;
    public const uint ACR_WRHIGHFREQ = 3 << 4;
    public const uint ACR_WRHIGHFREQ_1 = 2 << 4;
    public const uint KEY1 = 0x45670123;
    public const uint KEY2 = 0xCDEF89AB;
    public const uint CR_LOCK = 1 << 0;
    public const uint CR_PG = 1 << 1;
    public const uint CR_SER = 1 << 2;
    public const uint CR_PSIZE_1 = 2 << 4;
    public const uint CR_START = 1 << 7;
    public const int CR_SNB_Pos = 8;
    public const uint SR_QW = 1 << 2;
    public const uint SR_EOP = 1 << 16;
    public const uint SR_WRPERR = 1 << 17;
    public const uint SR_PGSERR = 1 << 18;
    public const uint SR_STRBERR = 1 << 19;
    public const uint SR_INCERR = 1 << 21;
    public const uint SR_OPERR = 1 << 22;
    public const uint SR_SNECCERR = 1 << 25;
    public const uint SR_DBECCERR = 1 << 26;
}

internal static class Dbgmcu
{
    public const uint IDCODE = 0x5C001000;

    public const int IDCODE_REV_ID_Pos = 16;
}

internal static class Gpv
{
    public const uint AXI_TARG7_FN_MOD = 0x51008108;
}

internal static class Iwdg1
{
    public const uint KR = 0x58004800;
    public const uint PR = 0x58004804;
    public const uint RLR = 0x58004808;
    public const uint SR = 0x5800480C;

    public const uint KEY_ENABLE = 0xCCCC;
    public const uint KEY_WRITE_ACCESS_ENABLE = 0x5555;
    public const uint KEY_RELOAD = 0xAAAA;
    public const uint PRESCALER_64 = 4;
    public const uint SR_PVU = 1 << 0;
    public const uint SR_RVU = 1 << 1;
}

internal static class GpioB
{
    public const uint MODER = 0x58020400;
    public const uint BSRR = 0x58020418;

    public const uint MODER_MODE0 = 3;
    public const uint MODER_MODE0_0 = 1;
    public const uint MODER_MODE14 = 3 << 28;
    public const uint MODER_MODE14_0 = 1 << 28;
    public const uint BSRR_BS0 = 1 << 0;
    public const uint BSRR_BS14 = 1 << 14;
    public const uint BSRR_BR0 = 1 << 16;
    public const uint BSRR_BR14 = 1 << 30;
}

internal static class GpioD
{
    public const uint MODER = 0x58020C00;
    public const uint PUPDR = 0x58020C0C;
    public const uint AFRL = 0x58020C20;
    public const uint AFRH = 0x58020C24;

    public const uint MODER_MODE6 = 3 << 12;
    public const uint MODER_MODE6_1 = 2 << 12;
    public const uint MODER_MODE8 = 3 << 16;
    public const uint MODER_MODE8_1 = 2 << 16;
    public const uint MODER_MODE9 = 3 << 18;
    public const uint MODER_MODE9_1 = 2 << 18;
    public const uint PUPDR_PUPD6_0 = 1 << 12;
    public const uint PUPDR_PUPD9_0 = 1 << 18;
    public const int AFRL_AFSEL6_Pos = 24;
    public const int AFRH_AFSEL8_Pos = 0;
    public const int AFRH_AFSEL9_Pos = 4;
    public const uint AF7_USART2 = 7;
    public const uint AF7_USART3 = 7;
}

/// <summary>The registers are offsets from a base.</summary>
internal static class Usart
{
    public const uint USART2_BASE = 0x40004400;
    public const uint USART3_BASE = 0x40004800;
    public const int USART2_IRQn = 38;
    public const int USART3_IRQn = 39;

    public const uint CR1 = 0x00;
    public const uint CR3 = 0x08;
    public const uint BRR = 0x0C;
    public const uint ISR = 0x1C;
    public const uint ICR = 0x20;
    public const uint RDR = 0x24;
    public const uint TDR = 0x28;

    public const uint CR1_UE = 1 << 0;
    public const uint CR1_RE = 1 << 2;
    public const uint CR1_TE = 1 << 3;
    public const uint CR1_TXEIE_TXFNFIE = 1 << 7;
    public const uint CR1_FIFOEN = 1 << 29;
    public const uint CR3_RXFTCFG_1 = 2 << 25;
    public const uint CR3_RXFTIE = 1 << 28;
    public const uint ISR_ORE = 1 << 3;
    public const uint ISR_RXNE_RXFNE = 1 << 5;
    public const uint ISR_TXE_TXFNF = 1 << 7;
    public const uint ICR_ORECF = 1 << 3;
}
