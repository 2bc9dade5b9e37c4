#include "core/acoustics/near_field.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/drivers.h"

namespace polewright::test {
namespace {

/// Small's vented box on a baffle, at 1 m in a room.
struct VentedBox {
    double tuningHz = 40;
    double coneCm = 14;
    double portCm = 5;
    double widthCm = 22;
    double heightCm = 0; ///< With 0, it is a sphere.

    /// The acceleration of the air that the cone moves, and of all that leaves the box.
    [[nodiscard]] Complex total(double hz) const
    {
        const Complex s(0, hz / tuningHz);
        return std::pow(s, 4) / (std::pow(s, 4) + 2.7 * std::pow(s, 3) + 3.5 * s * s + 2.6 * s + 1.0) /
               (1.0 + Complex(0, hz / 6000));
    }
    [[nodiscard]] Complex cone(double hz) const
    {
        const Complex s(0, hz / tuningHz);
        return total(hz) * (s * s + s / 9.0 + 1.0) / (s * s);
    }
    /// A small source on a rigid sphere, by Rayleigh's series.
    [[nodiscard]] Complex onSphere(double hz) const
    {
        const double ka = pi * hz * widthCm / 34'300;
        Complex before = std::polar(1 / ka, ka);
        Complex hankel = Complex(0, -1) * before;
        Complex turn(0, 1);
        Complex sum;
        for (int n = 0; n < 1.2 * ka + 12; ++n, turn *= Complex(0, -1)) {
            sum += (2.0 * n + 1) * turn / (before - (n + 1) / ka * hankel);
            before = std::exchange(hankel, (2 * n + 1) / ka * hankel - before);
        }
        return std::conj(sum) * std::polar(0.5 / (ka * ka), -ka);
    }
    /// The edges' echoes by the angle that each piece takes up, for a driver below the middle.
    [[nodiscard]] Complex onRectangle(double hz) const
    {
        const auto pointAt = [&](int step) {
            const double along = (step % 25) / 25.0 - 0.5;
            const Complex unit = Complex(0.5, along) * std::pow(Complex(0, 1), step / 25);
            return Complex(unit.real() * widthCm, (unit.imag() + 0.12) * heightCm);
        };
        Complex echoes;
        for (int step = 0; step < 100; ++step)
            echoes += std::arg(pointAt(step + 1) / pointAt(step)) / (2 * pi) *
                      std::polar(1.0, -pi * hz * std::abs(pointAt(step) + pointAt(step + 1)) / 34'300);
        return 1.0 - 0.5 * echoes;
    }
    [[nodiscard]] Complex farField(double hz) const
    {
        return total(hz) * (heightCm > 0 ? onRectangle(hz) : onSphere(hz)) *
               std::polar(0.03, -2 * pi * hz * 0.0029);
    }
    /// A piston's pressure at its centre is its volume acceleration over its radius.
    [[nodiscard]] Complex nearCone(double hz) const { return 14.0 * cone(hz) / coneCm; }
    [[nodiscard]] Complex nearPort(double hz) const { return 14.0 * (total(hz) - cone(hz)) / portCm; }
};

/// With a reflection so much later.
Measurement impulseTake(const std::function<Complex(double)>& responseAt, double reflectionGain,
                        double reflectionMs)
{
    constexpr double leadSeconds = 0.01;
    return {.name = "take",
            .data =
                ImpulseResponse{
                    inverseFft(mapped(binFrequenciesHz(1 << 16, 48'000),
                                      [&](double hz) {
                                          const Complex room =
                                              1.0 +
                                              std::polar(reflectionGain, -2 * pi * hz * reflectionMs / 1000);
                                          return hz == 0 ? 0
                                                         : responseAt(hz) * room *
                                                               std::polar(raisedCosine((24'000 - hz) / 4000),
                                                                          -2 * pi * hz * leadSeconds);
                                      })),
                    48'000},
            .take = {.timing = TimingReference::Loopback, .timeZeroSeconds = leadSeconds}};
}

} // namespace

class NearFieldTest : public QObject {
    Q_OBJECT

private slots:
    static void aVentedBoxIsMergedToItsTrueResponse_data()
    {
        QTest::addColumn<double>("tuningHz");
        QTest::addColumn<double>("widthCm");
        QTest::addColumn<double>("heightCm");
        QTest::addColumn<double>("gateMs");
        QTest::addColumn<double>("nearGain");
        QTest::newRow("a bookshelf") << 48.0 << 20.0 << 34.0 << 5.0 << 1.0;
        QTest::newRow("a tower, with a short gate") << 32.0 << 26.0 << 90.0 << 3.5 << 0.1;
        QTest::newRow("a sphere, measured inverted") << 40.0 << 30.0 << 0.0 << 8.0 << -2.0;
    }

    static void aVentedBoxIsMergedToItsTrueResponse()
    {
        QFETCH(double, tuningHz);
        QFETCH(double, widthCm);
        QFETCH(double, heightCm);
        QFETCH(double, gateMs);
        QFETCH(double, nearGain);
        const VentedBox box{.tuningHz = tuningHz, .widthCm = widthCm, .heightCm = heightCm};
        const Measurement distant =
            impulseTake([&](double hz) { return box.farField(hz); }, 0.6, gateMs + 0.5);
        const Measurement cone =
            impulseTake([&](double hz) { return nearGain * box.nearCone(hz); }, 0.004, 9);
        const Measurement port =
            impulseTake([&](double hz) { return nearGain * box.nearPort(hz); }, 0.004, 9);
        const NearFieldMerge merge =
            mergeNearField(distant, cone, &port,
                           {.coneDiameterCm = box.coneCm,
                            .portDiameterCm = box.portCm,
                            .baffleWidthCm = widthCm,
                            .baffleHeightCm = heightCm > 0 ? std::optional(heightCm) : std::nullopt,
                            .windowMs = gateMs});
        const auto& merged = std::get<Spectrum>(merge.merged.data);
        double worstDb = 0;
        double worstDeg = 0;
        double worstStepDeg = 0;
        Complex last;
        for (std::size_t i = 0; i < merged.values.size(); ++i) {
            const Complex miss = merged.values[i] / box.farField(merged.frequenciesHz[i]);
            if (Band{30, 19'000}.contains(merged.frequenciesHz[i])) {
                worstDb = std::max(worstDb, std::abs(gainToDb(miss)));
                worstDeg = std::max(worstDeg, 180 / pi * std::abs(std::arg(miss)));
                worstStepDeg = std::max(worstStepDeg, 180 / pi * std::abs(std::arg(miss / last)));
            }
            last = miss;
        }
        qInfo("within %.2f dB and %.1f degrees, in steps of %.2f", worstDb, worstDeg, worstStepDeg);
        VERIFY_AT_MOST(worstDb, 1);
        VERIFY_AT_MOST(worstDeg, 10);
        VERIFY_AT_MOST(worstStepDeg, 0.5);
        QVERIFY(merge.warnings.empty() && merged.hasPhase && merge.merged.take.gateMs > 100);
        QCOMPARE(merge.merged.take.timing, TimingReference::Loopback);
    }

    static void twoConesHalveThePortsShare()
    {
        const VentedBox box;
        Measurement distant = tableTake([&](double hz) { return box.total(hz); });
        distant.take.gateMs = 5;
        const Measurement port = tableTake([&](double hz) { return box.nearPort(hz); });
        const NearFieldMerge merge =
            mergeNearField(distant, tableTake([&](double hz) { return box.nearCone(hz) / 2.0; }), &port,
                           {.coneDiameterCm = box.coneCm, .cones = 2, .portDiameterCm = box.portCm});
        const auto& merged = std::get<Spectrum>(merge.merged.data);
        for (std::size_t i = 0; i < merged.values.size(); ++i)
            VERIFY_AT_MOST(std::abs(merged.values[i] / box.total(merged.frequenciesHz[i]) - 1.0), 1e-3);
    }

    static void whatCannotBeMergedIsRefused()
    {
        const VentedBox box;
        const Measurement cone = tableTake([&](double hz) { return box.nearCone(hz); });
        const Measurement levels{.name = "port.frd", .data = tableOf([](double /*hz*/) { return 0; })};
        const NearFieldSettings sizes{.coneDiameterCm = 14, .portDiameterCm = 5};
        VERIFY_REFUSED(mergeNearField(impulseTake([](double /*hz*/) { return 1; }, 0, 0), cone, nullptr, {}),
                       "needs a window");
        VERIFY_REFUSED(mergeNearField(cone, cone, &cone, {}), "Give the diameters");
        VERIFY_REFUSED(mergeNearField(cone, cone, &levels, sizes), "port.frd has no phase");
        VERIFY_REFUSED(mergeNearField(cone, cone, nullptr, {.windowMs = 2, .spliceHz = 200}),
                       "known only from 500 Hz up");
        QVERIFY(!std::get<Spectrum>(mergeNearField(levels, cone, nullptr, {}).merged.data).hasPhase);
    }
};

POLEWRIGHT_TEST(NearFieldTest)

} // namespace polewright::test

#include "near_field_test.moc"
