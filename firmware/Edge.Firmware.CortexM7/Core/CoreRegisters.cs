// Addresses, masks and bit positions, named as in CMSIS's core_cm7.h.
namespace Edge.Firmware.CortexM7.Core;

internal static class Scb
{
    public const uint AIRCR = 0xE000ED0C;
    public const uint CCR = 0xE000ED14;
    public const uint CCSIDR = 0xE000ED80;
    public const uint CSSELR = 0xE000ED84;
    public const uint ICIALLU = 0xE000EF50;
    public const uint DCISW = 0xE000EF60;

    public const int AIRCR_VECTKEY_Pos = 16;
    public const uint AIRCR_SYSRESETREQ = 1 << 2;
    public const uint CCR_DIV_0_TRP = 1 << 4;
    public const uint CCR_DC = 1 << 16;
    public const uint CCR_IC = 1 << 17;
    public const int CCSIDR_ASSOCIATIVITY_Pos = 3;
    public const uint CCSIDR_ASSOCIATIVITY = 0x3FF << CCSIDR_ASSOCIATIVITY_Pos;
    public const int CCSIDR_NUMSETS_Pos = 13;
    public const uint CCSIDR_NUMSETS = 0x7FFF << CCSIDR_NUMSETS_Pos;
    public const int DCISW_SET_Pos = 5;
    public const int DCISW_WAY_Pos = 30;
}

internal static class Nvic
{
    public const uint ISER = 0xE000E100;
    public const uint ISPR = 0xE000E200;
}

internal static class SysTick
{
    public const uint CTRL = 0xE000E010;
    public const uint LOAD = 0xE000E014;
    public const uint VAL = 0xE000E018;

    public const uint CTRL_ENABLE = 1 << 0;
    public const uint CTRL_TICKINT = 1 << 1;
    public const uint CTRL_CLKSOURCE = 1 << 2;
}

internal static class Mpu
{
    public const uint CTRL = 0xE000ED94;
    public const uint RNR = 0xE000ED98;
    public const uint RBAR = 0xE000ED9C;
    public const uint RASR = 0xE000EDA0;

    public const uint CTRL_ENABLE = 1 << 0;
    public const uint RASR_ENABLE = 1 << 0;
    public const int RASR_SIZE_Pos = 1;
    public const uint RASR_B = 1 << 16;
    public const uint RASR_C = 1 << 17;
    public const int RASR_TEX_Pos = 19;
    public const int RASR_AP_Pos = 24;
    public const uint RASR_XN = 1 << 28;
}
