#include "audio/preview/system_variants.h"
#include "core/base/text.h"
#include "core/io/export/plan.h"
#include "core/io/filter_file.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"
#include "tests/support/random_systems.h"

#include <utility>

namespace polewright::test {
namespace {

const std::string camillaDevices = "devices: {samplerate: 48000, capture: {type: Stdin, channels: 2}}\n";

SystemFilter configured(const Scratch& scratch, const std::string& text)
{
    return readEqualizer(scratch.with("config.txt", QByteArray::fromStdString(text))).channels;
}

Complex heardAt(const SystemFilter& filter, std::size_t input, int output, double hz)
{
    return filter.responseAt(input, output, std::array{hz}).front();
}

/// The largest difference, relative to what is wanted, on the routes and down to 60 dB below full scale.
double routeMiss(const SystemFilter& read, const SystemFilter& wanted)
{
    const std::vector<double> gridHz = logGridHz({12, 18'000}, 3);
    double miss = 0;
    for (std::size_t input = 0; input < wanted.inputs.size(); ++input) {
        for (int output = 1; std::cmp_less_equal(output, wanted.outputCount()); ++output) {
            const std::vector<Complex> own = read.responseAt(input, output, gridHz);
            const std::vector<Complex> other = wanted.responseAt(input, output, gridHz);
            for (std::size_t i = 0; i < own.size(); ++i)
                miss = std::max(miss, std::abs(own[i] - other[i]) / std::max(std::abs(other[i]), 1e-3));
        }
    }
    return miss;
}

} // namespace

class ConfigurationTest : public QObject {
    Q_OBJECT

private slots:
    static void ourOwnSystemsAreReadBack()
    {
        const Scratch scratch;
        double miss = 0;
        int surrounds = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const SystemFilter system = randomSystemFilter(seed);
            surrounds += system.inputs.size() == 6 ? 1 : 0;
            for (const char* format : {"camilladsp", "equalizer-apo"}) {
                const ExportPlan plan = planExport(system, {.format = format});
                writeWholeFiles(plan.files(scratch.path("eq.txt")));
                const SystemFilter read = readEqualizer(scratch.path("eq.txt")).channels;
                // The export may have moved channels into the player's order.
                SystemFilter placed = SystemFilter::routed(plan.main().target.inputs, {});
                for (std::size_t i = 0; i < plan.main().channels.size(); ++i) {
                    FilterChannel& channel = placed.channels.emplace_back(system[i]);
                    channel.routes = plan.main().channels[i].routes;
                    channel.output = plan.main().channels[i].output;
                }
                miss = std::max(miss, routeMiss(read, placed));
                QVERIFY(read.hasProtection() || !system.hasProtection());
                miss = std::max(miss, routeMiss(parseFilterFile(filterFileText(read), "stored"), read));
            }
        }
        qInfo("%d of 5.1; at most %.6f dB", surrounds, gainToDb(1 + miss));
        QVERIFY(surrounds > 2);
        VERIFY_AT_MOST(gainToDb(1 + miss), 0.001);
    }

    static void copyMixesAndACrossoverStaysProtection()
    {
        const Scratch scratch;
        const SystemFilter read = configured(
            scratch,
            "Preamp: -6 dB\nCopy: LOW=0.5*L+-6dB*R\nChannel: low\nFilter: ON LPQ Fc 80 Hz Q 1.2\nDelay: 48 "
            "samples\n"
            "Channel: L R\nFilter: ON HP Fc 80 Hz\nFilter: ON HP Fc 80 Hz\nCopy: LFE=-1.0*LOW+0.0\n");
        QCOMPARE(read[0].protection, (Protection{{true, 80, {}}}));
        VERIFY_NEAR(gainToDb(heardAt(read, 0, 1, 80)), -6 - 6.0206, 1e-3);
        const Complex wanted = -dbToGain(-12) * Complex(0, -1.2) * std::polar(1.0, -2 * pi * 0.08);
        VERIFY_AT_MOST(std::abs(heardAt(read, 1, 4, 80) / wanted - 1.0), 1e-4);
        QCOMPARE(std::abs(heardAt(read, 3, 4, 80)), 0.0);
        QVERIFY(read[3].position == SpeakerPosition::LFE && !read[3].protection.at(0).isHighPass);
        VERIFY_REFUSED(configured(scratch, "Copy: L=R+0.5"), "line 1: \"0.5\" is neither");
        VERIFY_REFUSED(configured(scratch, "Copy: L=X"), "the channel \"X\" is not known");
    }

    static void parallelWaysAreSummed()
    {
        const Scratch scratch;
        const SystemFilter read =
            configured(scratch, "Preamp: 0 dB\nCopy: A=L B=L\nChannel: A\nFilter: ON LP1 Fc 500 Hz\n"
                                "Channel: B\nDelay: 1 ms\nCopy: L=A+B\n");
        QVERIFY(read.others == OtherChannels::Unchanged);
        VERIFY_AT_MOST(std::abs(heardAt(read, 0, 1, 500) - (1.0 / Complex(1, 1) - 1.0)), 1e-6);
    }

    static void includedFilesStayUnderTheFolder()
    {
        const Scratch scratch;
        const Scratch elsewhere;
        std::filesystem::create_directory(scratch.path("Room"));
        scratch.write("Room/left.txt", "Channel: L\nFilter: ON PK Fc 63 Hz Gain -6 dB Q 4\n");
        const SystemFilter read = configured(scratch, "Include: room\\Left.txt\nPreamp: -3 dB\n");
        VERIFY_NEAR(gainToDb(heardAt(read, 0, 1, 63)), -9, 1e-6);
        VERIFY_NEAR(gainToDb(heardAt(read, 1, 2, 63)), -3, 1e-6);
        const std::filesystem::path outside =
            elsewhere.with("far.txt", "Filter: ON PK Fc 50 Hz Gain -1 dB Q 1");
        VERIFY_REFUSED(
            configured(scratch, "Include: ../" + toUtf8(outside.parent_path().filename()) + "/far.txt"),
            "outside its folder");
        QCOMPARE(readEqualizer(scratch.path("config.txt"), {}, {}, {outside}).channels[0].parametric.size(),
                 1U);
        VERIFY_REFUSED(configured(scratch, "Include: config.txt"), "includes itself");
        scratch.write("Room/left.txt", "\nFilter: ON XY Fc 63 Hz");
        VERIFY_REFUSED(configured(scratch, "Include: Room/left.txt"), "left.txt, line 2");
    }

    static void convolutionTakesItsRateAndItsChannelsInTurn()
    {
        const Scratch scratch;
        writeWav(scratch.path("a b.wav"), std::vector<Signal>{{{0.5, 0.25}, 44'100}, {{0.25, -0.25}, 44'100}},
                 SampleFormat::Float32);
        const SystemFilter read = configured(scratch, "Copy: C=L\nChannel: L C\nConvolution: a b.wav");
        QCOMPARE(read[0].filter.sampleRateHz, 44'100.0);
        VERIFY_NEAR(std::abs(heardAt(read, 0, 1, 0)), 0.75, 1e-9);
        VERIFY_NEAR(std::abs(heardAt(read, 0, 3, 22'050)), 0.5, 1e-9);
        QVERIFY(!read[0].holdsCrossover && read[2].holdsCrossover);
        QCOMPARE(withoutEqualizers(read)[2].filter, read[2].filter);
    }

    /// Each at a frequency where its analogue form has a known value.
    static void camillasFiltersHaveTheirClosedForms()
    {
        const Scratch scratch;
        scratch.write("taps_48000.txt", "9\n0.5\n0.25\n");
        for (const auto& [filter, hz, wanted] : std::vector<std::tuple<std::string, double, Complex>>{
                 {"Biquad, parameters: {type: Peaking, freq: 63, gain: -6, bandwidth: 1}", 63, dbToGain(-6)},
                 {"Biquad, parameters: {type: Highpass, freq: 900, q: 2}", 900, {0, 2}},
                 {"Biquad, parameters: {type: LowpassFO, freq: 900}", 900, {0.5, -0.5}},
                 {"Biquad, parameters: {type: AllpassFO, freq: 900}", 900, {0, -1}},
                 {"Biquad, parameters: {type: LowshelfFO, freq: 900, gain: 6}", 0, dbToGain(6)},
                 {"Biquad, parameters: {type: HighshelfFO, freq: 900, gain: 6}", 24'000, dbToGain(6)},
                 {"Biquad, parameters: {type: Lowshelf, freq: 900, gain: 6, slope: 9}", 0, dbToGain(6)},
                 {"Biquad, parameters: {type: GeneralNotch, freq_p: 900, freq_z: 1200, q_p: 1}", 1200, 0},
                 {"Biquad, parameters: {type: LinkwitzTransform, freq_act: 60, q_act: 1, freq_target: 30, "
                  "q_target: 0.5}",
                  0, 4},
                 {"BiquadCombo, parameters: {type: LinkwitzRileyLowpass, freq: 900, order: 6}",
                  900,
                  {0, 0.5}},
                 {"BiquadCombo, parameters: {type: Tilt, gain: 8}", 0, dbToGain(-4)},
                 {"Gain, parameters: {gain: 0.5, scale: linear, inverted: true}", 100, -0.5},
                 {"Delay, parameters: {delay: 343, unit: mm}", 250, {0, -1}},
                 {"Delay, parameters: {delay: 4.8, unit: samples, subsample: true}", 100,
                  std::polar(1.0, -2 * pi * 0.01)},
                 {"DiffEq, parameters: {a: [1, -0.5], b: [0.1, 0.1, 0.1]}", 0, 0.6},
                 {"Conv, parameters: {type: Raw, filename: taps_$samplerate$.txt, skip_bytes_lines: 1}", 0,
                  0.75}}) {
            std::string text =
                camillaDevices + "filters:\n  pad: {type: Gain, parameters: {gain: -20}}\n  f: {type: ";
            text += filter + "}\npipeline:\n  - {type: Filter, channels: [1], names: [pad, f]}\n";
            const SystemFilter read = configured(scratch, text);
            QVERIFY2(std::abs(10.0 * heardAt(read, 1, 2, hz) - wanted) < 1e-4, filter.c_str());
            VERIFY_NEAR(std::abs(heardAt(read, 0, 1, hz)), 1, 1e-9);
        }
    }

    static void whatCamillaCannotMeanHereIsNamed()
    {
        const Scratch scratch;
        const std::string head =
            camillaDevices + "filters:\n  f: {type: Limiter, parameters: {}}\npipeline:\n";
        VERIFY_REFUSED(configured(scratch, head + "  - {type: Filter, names: [f]}"), "filters.f");
        VERIFY_REFUSED(configured(scratch, head + "  - {type: Filter, channel: 2, names: []}"),
                       "pipeline[0].channel");
        VERIFY_REFUSED(configured(scratch, head + "  - {type: Filter, names: [f}"), "line 5");
        VERIFY_REFUSED(configured(scratch, head + "  - &a [*a, *a]"), "too many values");
    }
};

POLEWRIGHT_TEST(ConfigurationTest)

} // namespace polewright::test

#include "configuration_test.moc"
