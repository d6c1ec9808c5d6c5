using System.Runtime.Intrinsics;
using Steinmetz.Flint;

namespace Steinmetz.Lanes;

/// <summary>One Arb ball standing for all lanes. It is valid only inside a scope of the thread's <see cref="BallArena"/>.</summary>
internal readonly struct ArbLane(ScratchBall value) : ILanes<ArbLane>
{
    public static int Tier => 3;

    public static int Bits => BallArena.Current.Bits;

    public static ArbLane Pi => From(Ball.Pi(Bits));

    public ScratchBall Value => value;

    public Vector256<double> Sign => Vector256.Create((double)value.Sign);

    public Vector256<double> MidpointSign => Vector256.Create((double)value.MidpointSign);

    public static ArbLane operator -(ArbLane x) => new(-x.Value);

    public static ArbLane operator +(ArbLane x, ArbLane y) => new(x.Value + y.Value);

    public static ArbLane operator -(ArbLane x, ArbLane y) => new(x.Value - y.Value);

    public static ArbLane operator *(ArbLane x, ArbLane y) => new(x.Value * y.Value);

    public static ArbLane operator /(ArbLane x, ArbLane y) => new(x.Value / y.Value);

    public static ArbLane From(double exact) => new(ScratchBall.From(exact, BallArena.Current));

    public static ArbLane From(Ball ball) => new(ScratchBall.From(ball, BallArena.Current));

    public static ArbLane From(in Constant constant) => From(constant.Ball);

    public static ArbLane From(Lanes<Doubles> narrow) => From(narrow.Midpoint.High[0]).Widen(From(narrow.Radius[0]));

    public static ArbLane Select(Vector256<double> mask, ArbLane whereSet, ArbLane elsewhere) => mask.AsInt64()[0] != 0 ? whereSet : elsewhere;

    public static ArbLane Angle(ArbLane y, ArbLane x) => new(ScratchBall.Atan2(y.Value, x.Value));

    public Lanes<Doubles> Narrow()
    {
        var midpoint = value.ToDouble();
        var radius = value.RadiusToDouble() + (Math.Abs(midpoint) * Doubles.Epsilon) + 1e-300;
        return new Lanes<Doubles>(new Doubles(Vector256.Create(midpoint)), Vector256.Create(radius));
    }

    public ArbLane Centre() => new(value.Centre());

    public ArbLane Widen(ArbLane error) => new(value.Widen(error.Value));

    public ArbLane Abs() => new(value.Abs());

    public ArbLane Scale(int exponent) => new(value.Scale(exponent));

    public ArbLane Sqrt() => new(value.Sqrt());

    public ArbLane Root(int order) => new(value.Root(order));

    public ArbLane Log() => new(value.Log());
}
