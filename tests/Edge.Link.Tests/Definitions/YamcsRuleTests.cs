using System.Xml.Linq;

namespace Edge.Link.Tests.Definitions;

/// <summary>What Yamcs requires of XTCE beyond the schema, by the classes of its source that are named.</summary>
public class YamcsRuleTests
{
    private static readonly XElement Root = XtceDocument.Root;

    /// <summary>XtceStaxReader.readArgumentRefEntry looks neither in the parent nor ahead.</summary>
    [Fact]
    public void AnEntrysArgumentIsEarlierInItsOwnCommand() => Assert.All(Root.All("ArgumentRefEntry"), entry => Assert.Contains(
        entry.Text("argumentRef"),
        entry.Parent!.Parent!.ElementsBeforeSelf().SelectMany(list => list.All("Argument"))
            .Select(argument => argument.Text("name"))));

    /// <summary>
    /// The reader skips ErrorDetectCorrect, and GenericCommandPostprocessor appends the CRC and leaves the length alone.
    /// </summary>
    [Fact]
    public void ACommandLeavesOutItsCrcAndItsLengthCountsIt()
    {
        Assert.Empty(Root.One("CommandMetaData")!.All("ErrorDetectCorrect"));
        Assert.DoesNotContain(Root.All("Argument"), argument => argument.Text("name") == "Crc");
        Assert.Equal("000B", Root.All("FixedValueEntry").Single(entry => entry.Text("name") == "PacketLength").Text("binaryValue"));
    }

    /// <summary>MetaCommandContainerProcessor takes whole bytes from the value's end.</summary>
    [Fact]
    public void AFixedValueHasTheBytesOfItsSize() => Assert.All(
        Root.All("FixedValueEntry"),
        entry => Assert.Equal((entry.Integer("sizeInBits") + 7) / 8, Convert.FromHexString(entry.Text("binaryValue")!).Length));

    /// <summary>SpaceSystem.getRootSequenceContainer.</summary>
    [Fact]
    public void TheRootIsTheFirstContainerWithoutABase() =>
        Assert.Equal("CCSDSPacket", XtceDocument.Set("ContainerSet").First(found => found.One("BaseContainer") is null).Text("name"));

    /// <summary>SequenceEntryProcessor skips a container that does not begin on a byte.</summary>
    [Fact]
    public void AContainerWithinAnotherBeginsOnAByte() => Assert.All(Root.All("ContainerRefEntry"), entry => Assert.Equal(
        0,
        entry.ElementsBeforeSelf().Select(before => before.Text("parameterRef")).OfType<string>()
            .Sum(name => TypeOf(name).One("IntegerDataEncoding")!.Integer("sizeInBits")) % 8));

    /// <summary>
    /// The engineering value has 32 bits unless its type says otherwise, which would cut a position or a time short.
    /// </summary>
    [Fact]
    public void EveryValueFitsItsType()
    {
        Assert.All(Root.All("FloatParameterType"), type => Assert.Equal(64, type.Integer("sizeInBits")));
        Assert.All(Root.All("IntegerParameterType").Concat(Root.All("IntegerArgumentType")), type =>
        {
            XElement encoding = type.One("IntegerDataEncoding")!;
            Assert.InRange(encoding.Integer("sizeInBits"), 1, 32);
            Assert.Equal(encoding.Text("encoding") == "twosComplement" ? "true" : "false", type.Text("signed"));
        });
    }

    /// <summary>MatchCriteriaEvaluatorFactory parses the value as the raw type. MathAlgorithmExecutor takes only numbers.</summary>
    [Fact]
    public void ComparisonsAndOperandsAreOfRawIntegers()
    {
        Assert.All(
            Root.All("Comparison").Concat(Root.All("Condition").Select(each => each.One("ParameterInstanceRef")!))
                .Concat(Root.All("ParameterInstanceRefOperand")),
            reference => Assert.Equal("false", reference.Text("useCalibratedValue")));
        Assert.All(Root.All("Comparison"), comparison => Assert.Matches(@"^\d+$", comparison.Text("value")));
    }

    /// <summary>SpaceSystem refuses a name that comes twice, and MdbFactory a reference to nothing.</summary>
    [Theory]
    [InlineData("parameterTypeRef", "ParameterTypeSet")]
    [InlineData("parameterRef", "ParameterSet")]
    [InlineData("outputParameterRef", "ParameterSet")]
    [InlineData("argumentTypeRef", "ArgumentTypeSet")]
    [InlineData("metaCommandRef", "MetaCommandSet")]
    public void EveryReferenceNamesOneThing(string attribute, string set) => Assert.All(
        Root.Descendants().Select(element => element.Text(attribute)).OfType<string>().Distinct(),
        name => Assert.Single(XtceDocument.Set(set), member => member.Text("name") == name));

    private static XElement TypeOf(string parameter) =>
        XtceDocument.Named("ParameterTypeSet", XtceDocument.Named("ParameterSet", parameter).Text("parameterTypeRef"));
}
