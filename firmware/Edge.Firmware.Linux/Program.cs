using Edge.Firmware.Linux;

return CommandLine.Run(args, Shell.Run);
