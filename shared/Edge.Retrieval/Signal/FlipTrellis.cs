using Edge.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Finds the flips of sign that make a complex signal most predictable from its last three samples, by Viterbi's algorithm.
/// Amplitude counts, so the half cycle that the phase really turns in a deep fade is not taken for a flip.
/// </summary>
internal sealed class FlipTrellis
{
    /// <summary>A state is the last two flips, the latest in bit zero.</summary>
    private const int States = 4;
    private const double Impossible = 1e30;

    /// <summary>RMS, of the Doppler of the rays that arrive together through a moist troposphere.</summary>
    private const double SpreadHz = 2.5;

    /// <summary>In cycles a sample. With a wider spread, slow samples would predict nothing of each other.</summary>
    private const double WidestSpreadTurns = 0.2;

    /// <summary>The share of the power that is taken to be unpredictable, however strong the signal.</summary>
    private const double LeastNoise = 0.001;

    private readonly double[] _costs = new double[2 * States];
    private readonly int[] _paths = new int[2 * States];
    private readonly double[] _real = new double[3];
    private readonly double[] _imaginary = new double[3];
    private double _lag1;
    private double _lag2;
    private double _lag3;
    private double _weight1;
    private double _weight2;
    private double _weight3;
    private int _known;

    /// <summary>The likeliest flips so far, the latest in bit zero.</summary>
    public int Best { get; private set; }

    /// <summary>The squared error with which that path predicted the latest sample.</summary>
    public double Miss { get; private set; }

    public void Start(double intervalS)
    {
        double exponent = -2 * Scalar.Square(Angle.Pi * Scalar.Min(SpreadHz * intervalS, WidestSpreadTurns));
        _lag1 = Scalar.Exp(exponent);
        _lag2 = Scalar.Exp(4 * exponent);
        _lag3 = Scalar.Exp(9 * exponent);
        Best = 0;
        Miss = 0;
        _known = 0;
        Commit();
    }

    /// <summary>Takes a sample as not flipped, and begins again from it.</summary>
    public void Skip(double real, double imaginary)
    {
        _known = 0;
        Best <<= 1;
        Commit();
        Remember(real, imaginary);
    }

    /// <summary>Predicts from the last sample alone, until there are three in a row again.</summary>
    public void Forget() => _known = 1;

    /// <summary>Drops every path but the best.</summary>
    public void Commit()
    {
        for (int state = 0; state < States; state++)
        {
            _costs[state] = state == (Best & (States - 1)) ? 0 : Impossible;
            _paths[state] = Best;
        }
    }

    /// <summary>Sets the predictor for a Gaussian spectrum in white noise, by Levinson's recursion.</summary>
    public void Tune(double noiseOverSignal)
    {
        double error = 1 + LeastNoise + Scalar.Min(1, noiseOverSignal);
        double first = _lag1 / error;
        error *= 1 - first * first;
        double second = Scalar.Ratio(_lag2 - first * _lag1, error);
        first *= 1 - second;
        error *= 1 - second * second;
        _weight3 = Scalar.Ratio(_lag3 - first * _lag2 - second * _lag1, error);
        _weight1 = first - _weight3 * second;
        _weight2 = second - _weight3 * first;
    }

    /// <param name="real">Of the sample.</param>
    /// <param name="imaginary">Likewise.</param>
    /// <param name="flipCost">What a flip just before it costs more than none, as a squared error.</param>
    public void Add(double real, double imaginary, double flipCost)
    {
        bool full = _known == 3;
        double weight1 = full ? _weight1 : 1;
        double leastCost = 2 * Impossible;
        for (int next = 0; next < States; next++)
        {
            _costs[States + next] = 2 * Impossible;
        }

        for (int state = 0; state < States; state++)
        {
            double weight2 = !full ? 0 : (state & 1) == 0 ? _weight2 : -_weight2;
            double weight3 = !full ? 0 : state is 0 or 3 ? _weight3 : -_weight3;
            double x = weight1 * _real[0] + weight2 * _real[1] + weight3 * _real[2];
            double y = weight1 * _imaginary[0] + weight2 * _imaginary[1] + weight3 * _imaginary[2];
            double power = real * real + imaginary * imaginary + x * x + y * y;
            double match = 2 * (real * x + imaginary * y);
            for (int flip = 0; flip < 2; flip++)
            {
                double miss = flip == 0 ? power - match : power + match;
                double cost = _costs[state] + miss + flip * flipCost;
                int next = States + (((state << 1) | flip) & (States - 1));
                if (cost < _costs[next])
                {
                    _costs[next] = cost;
                    _paths[next] = (_paths[state] << 1) | flip;
                }

                if (cost < leastCost)
                {
                    leastCost = cost;
                    Best = _paths[next];
                    Miss = miss;
                }
            }
        }

        for (int state = 0; state < States; state++)
        {
            _costs[state] = _costs[States + state];
            _paths[state] = _paths[States + state];
        }

        Remember(real, imaginary);
    }

    private void Remember(double real, double imaginary)
    {
        for (int age = 2; age > 0; age--)
        {
            _real[age] = _real[age - 1];
            _imaginary[age] = _imaginary[age - 1];
        }

        _real[0] = real;
        _imaginary[0] = imaginary;
        _known = Scalar.Min(_known + 1, 3);
    }
}
