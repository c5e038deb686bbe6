// Preloaded into the published program, this answers for I2C bus 9999: an INA219 at 0x40, and an LM75 at any other address.
#define _GNU_SOURCE
#include <linux/fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static const unsigned short ina219[8] = {0x399F, 0xF060, 0x2712}; // -40 mV across the shunt, and 5 V
static const unsigned short lm75[8] = {0xE700};                   // -25 degrees
static int bus = -1;
static int pointer;

int open(const char *path, int flags, int mode)
{
  if (strcmp(path, "/dev/i2c-9999") == 0)
    return bus = syscall(SYS_memfd_create, "bus", 0);
  return syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}

int ioctl(int file, unsigned int request, void *argument)
{
  if (request == I2C_FUNCS && bus >= 0) {
    *(unsigned int *)argument = I2C_FUNC_I2C;
    return 0;
  }
  if (request != I2C_RDWR || bus < 0)
    return syscall(SYS_ioctl, file, request, argument);

  struct i2c_rdwr_ioctl_data *transfer = argument;
  for (struct i2c_msg *message = transfer->msgs; message < transfer->msgs + transfer->nmsgs; message++) {
    if (!(message->flags & I2C_M_RD))
      pointer = message->buf[0] & 7;
    else
      for (int i = 0; i < message->len && i < 2; i++)
        message->buf[i] = (message->addr == 0x40 ? ina219 : lm75)[pointer] >> (8 - 8 * i);
  }
  return transfer->nmsgs;
}
