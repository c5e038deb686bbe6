using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Edge.Firmware.Linux.Board;
using Edge.Firmware.Linux.Store;

namespace Edge.Firmware.Linux;

/// <summary>Turns arguments into <see cref="Options"/>, and the outcome into an exit status.</summary>
internal static class CommandLine
{
    private const int Failure = 1;
    private const int WrongUsage = 2;

    public static int Run(string[] args, Action<Options> run)
    {
        Option<string> receiver = Name("--receiver", "PORT|FILE|-", "The receiver's port or log, which may be gzipped.");
        Option<string> downlink = Name("--downlink", "PORT|FILE|-", "Where packets go. A port also brings commands.");
        Option<int> baud = Number("--baud", "Speed of the serial ports, which are 8N1 with no flow control", 50, 4000000, 115200);
        Option<int> receiverBaud = Number("--receiver-baud", "Speed of the receiver's own port, if it is not --baud", 50, 4000000);
        Option<int> channels = Number("--channels", "Occultations tracked at once", 1, 16, 8);
        Option<string> store = Name("--store", "FILE", "Keep parameters here, and profiles until they are acknowledged.");
        Option<int> profiles = Number("--store-profiles", "Profiles that the store has room for", 1, FileStorage.MostProfiles, 1024);
        Option<string> temperature = Name("--temperature", "FILE|BUS:ADDRESS", "A sysfs file of millidegrees, or an LM75 on I2C.");
        Option<DeviceAddress?> power = Address("--power-monitor", "BUS:ADDRESS", "An INA219 on I2C, such as 1:0x40.");
        Option<int> shunt = Number("--shunt-milliohms", "The power monitor's shunt", 1, 100000, 100);
        Option<DeviceAddress?> led = Address("--led", "CHIP:LINE", "The GPIO line of a status LED, such as 0:17.");
        receiver.Required = downlink.Required = true;

        RootCommand command = new("Retrieves radio occultation profiles from a receiver's bytes. Ends when its input does.")
        {
            receiver, downlink, baud, receiverBaud, channels, store, profiles, temperature, power, shunt, led,
        };
        command.Directives.Clear();
        command.Validators.Add(result =>
        {
            Needs(result, profiles, store);
            Needs(result, shunt, power);
        });
        command.SetAction(given => run(
            new Options(given.GetValue(receiver)!, given.GetValue(downlink)!, given.GetValue(baud), given.GetValue(channels))
            {
                ReceiverBaud = given.GetResult(receiverBaud) is null ? null : given.GetValue(receiverBaud),
                Store = given.GetValue(store),
                StoreProfiles = given.GetValue(profiles),
                Temperature = given.GetValue(temperature),
                PowerMonitor = given.GetValue(power),
                ShuntMilliOhm = given.GetValue(shunt),
                Led = given.GetValue(led),
            }));
        return Invoke(command.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null }));
    }

    private static int Invoke(ParseResult parsed)
    {
        if (parsed.Errors.Count > 0)
        {
            Log.Error($"{parsed.Errors[0].Message} See --help.");
            return WrongUsage;
        }

        try
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (ShellException e)
        {
            Log.Error(e.Message);
            return Failure;
        }
    }

    private static void Needs(CommandResult result, Option option, Option other)
    {
        if (result.GetResult(option) is { Implicit: false } && result.GetResult(other) is null)
        {
            result.AddError($"{option.Name} needs {other.Name}.");
        }
    }

    // An option in the place of a name means that the name was left out.
    private static Option<string> Name(string name, string form, string description) => Checked<string>(
        name, form, description, form, text => (text.Length > 0 && !text.StartsWith("--", StringComparison.Ordinal), text));

    private static Option<DeviceAddress?> Address(string name, string form, string description) => Checked<DeviceAddress?>(
        name, form, description, form, text => DeviceAddress.Parse(text) is { } address ? (true, address) : (false, null));

    private static Option<int> Number(string name, string description, int least, int most, int? usual = null)
    {
        string range = $"from {least} to {most}";
        Option<int> option = Checked(name, "N", $"{description}, {range}.", $"a whole number {range}", text =>
            (int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most, value));
        option.DefaultValueFactory = usual is { } number ? _ => number : null;
        return option;
    }

    private static Option<T> Checked<T>(
        string name, string form, string description, string wanted, Func<string, (bool, T)> parse) =>
        new(name)
        {
            HelpName = form,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                (bool sound, T value) = parse(result.Tokens[0].Value);
                if (!sound)
                {
                    result.AddError($"{name} takes {wanted}, not '{result.Tokens[0].Value}'.");
                }

                return value;
            },
        };
}
