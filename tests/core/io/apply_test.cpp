#include "core/io/sound/apply.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"
#include "tests/support/random_systems.h"

#include <sndfile.h>

#include <numeric>

namespace polewright::test {
namespace {

std::filesystem::path writtenAs(const Scratch& scratch, const QString& name, int format,
                                const std::vector<std::vector<double>>& channels, int rateHz = 48'000)
{
    SF_INFO info{.samplerate = rateHz, .channels = static_cast<int>(channels.size()), .format = format};
    SNDFILE* file = sf_open(qPrintable(scratch.name(name)), SFM_WRITE, &info);
    sf_set_string(file, SF_STR_TITLE, "A song");
    for (std::size_t n = 0; n < channels.front().size(); ++n)
        sf_writef_double(file, mapped(channels, [n](const auto& channel) { return channel[n]; }).data(), 1);
    sf_close(file);
    return scratch.path(name);
}

std::pair<int, QString> formatAndTitleOf(const QString& name)
{
    SF_INFO info{};
    SNDFILE* file = sf_open(qPrintable(name), SFM_READ, &info);
    const QString title = sf_get_string(file, SF_STR_TITLE);
    sf_close(file);
    return {info.format, title};
}

std::vector<double> quietNoise(std::size_t frames, unsigned seed)
{
    return mapped(whiteNoise(frames, seed), [](double sample) { return 0.1 * sample; });
}

SystemFilter plainGain(double gain)
{
    return {{.filter = {48'000, {gain}, {}}}};
}

} // namespace

class ApplyTest : public QObject {
    Q_OBJECT

private slots:
    static void theFormatIsKeptAndTheSamplesAreRight_data()
    {
        QTest::addColumn<QString>("ending");
        QTest::addColumn<int>("format");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("double") << "wav" << (SF_FORMAT_WAV | SF_FORMAT_DOUBLE) << 1e-10;
        QTest::newRow("float") << "wav" << (SF_FORMAT_WAV | SF_FORMAT_FLOAT) << 3e-8;
        QTest::newRow("32 bits") << "wav" << (SF_FORMAT_RF64 | SF_FORMAT_PCM_32) << std::ldexp(1.6, -31);
        QTest::newRow("24 bits") << "flac" << (SF_FORMAT_FLAC | SF_FORMAT_PCM_24) << std::ldexp(1.51, -23);
        QTest::newRow("16 bits") << "aiff" << (SF_FORMAT_AIFF | SF_FORMAT_PCM_16) << std::ldexp(1.51, -15);
        QTest::newRow("8 bits") << "wav" << (SF_FORMAT_WAV | SF_FORMAT_PCM_U8) << std::ldexp(1.51, -7);
    }

    static void theFormatIsKeptAndTheSamplesAreRight()
    {
        QFETCH(QString, ending);
        QFETCH(int, format);
        QFETCH(double, tolerance);
        const Scratch scratch;
        const auto input =
            writtenAs(scratch, "in." + ending, format, {quietNoise(150'001, 1), quietNoise(150'001, 2)});
        const SystemFilter pair = stereoEqualizer();
        QCOMPARE(applyToFile(pair, input, scratch.path("out." + ending)).frames, 150'001U);
        QCOMPARE(formatAndTitleOf(scratch.name("out." + ending)), std::pair(format, QString("A song")));
        const SoundFile before = readSoundFile(input, {});
        const SoundFile after = readSoundFile(scratch.path("out." + ending), {});
        for (const int i : {0, 1}) {
            ParallelFilter filter = pair[i].filter;
            filter.scale(dbToGain(pair[1].preampDb - 2.5 * i));
            const auto wanted = cutFrames(filter.process(before.channels[i].samples), -36L * i, 150'001);
            VERIFY_AT_MOST(largestGap(after.channels[i].samples, wanted), tolerance);
        }
    }

    static void oneFilterServesEveryChannelAtAnotherRate()
    {
        const Scratch scratch;
        std::vector<double> click(1000);
        click.front() = 0.5;
        const auto input =
            writtenAs(scratch, "in.wav", SF_FORMAT_WAVEX | SF_FORMAT_FLOAT, std::vector(6, click), 44'100);
        FilterChannel design = stereoEqualizer().front();
        const ApplyResult result = applyToFile({design}, input, scratch.path("out.wav"), {.keepsTail = true});
        QVERIFY(result.refitErrorDb.has_value());
        const SoundFile after = readSoundFile(scratch.path("out.wav"), {});
        QCOMPARE(after.channels.size(), 6U);
        QCOMPARE(after.channels[5].samples, after.channels[0].samples);
        design.trimDb = gainToDb(0.5);
        VERIFY_AT_MOST(worstDbFrom(design, after.channels[5], {20, 16'000}), 0.05);
        VERIFY_REFUSED(applyToFile(stereoEqualizer(), input, scratch.path("no.wav")), "has 2 channels, but");
    }

    static void ditherKeepsWhatIsBelowOneStep()
    {
        const Scratch scratch;
        const auto input =
            writtenAs(scratch, "in.wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16, {std::vector(200'000, 0.5)});
        const double step = std::ldexp(1, -15);
        for (const double steps : {0.0, 0.3, 0.5}) {
            applyToFile(plainGain(2 * steps * step), input, scratch.path("out.wav"));
            const std::vector<double> samples =
                readSoundFile(scratch.path("out.wav"), {}).channels[0].samples;
            const double mean = std::reduce(samples.begin(), samples.end()) / 200'000;
            VERIFY_NEAR(mean / step, steps, 0.01);
            // Triangular dither leaves a quarter of a squared step, whatever the signal is.
            VERIFY_NEAR((meanSquare(samples) - mean * mean) / (step * step), 0.25, 0.005);
        }
        applyToFile(plainGain(1), input, scratch.path("out.wav"), {.dithers = false});
        QCOMPARE(readSoundFile(scratch.path("out.wav"), {}).channels[0].samples,
                 readSoundFile(input, {}).channels[0].samples);
    }

    static void clippingIsCountedAndNeverWraps()
    {
        const Scratch scratch;
        for (const int subtype : {SF_FORMAT_PCM_16, SF_FORMAT_PCM_32, SF_FORMAT_ULAW, SF_FORMAT_FLOAT}) {
            const auto input =
                writtenAs(scratch, "in.wav", SF_FORMAT_WAV | subtype, {{0.1, 0.75, -0.75, 0.2, 0.75, 0}});
            const ApplyResult result = applyToFile(plainGain(2), input, scratch.path("out.wav"));
            QCOMPARE(result.clippedSamples, 3U);
            VERIFY_NEAR(result.peakDbfs, gainToDb(1.5), 0.2);
            VERIFY_CONTAINS(result.warnings.back().text().c_str(), "--gain -3.");
            const std::vector<double> samples =
                readSoundFile(scratch.path("out.wav"), {}).channels[0].samples;
            const double top = subtype == SF_FORMAT_FLOAT ? 1.5 : 1;
            VERIFY_NEAR(samples[1], top, 0.03);
            VERIFY_NEAR(samples[2], -top, 0.03);
        }
    }

    static void anotherKindOfFileGetsTheNearestFormat()
    {
        const Scratch scratch;
        const std::vector<std::vector<double>> tone{sineOf(440, 0.3, 1).samples};
        const auto floats = writtenAs(scratch, "in.wav", SF_FORMAT_WAV | SF_FORMAT_FLOAT, tone);
        for (const auto& [name, subtype] : {std::pair("a.flac", SF_FORMAT_PCM_24),
                                            {"a.ogg", SF_FORMAT_VORBIS},
                                            {"a.mp3", SF_FORMAT_MPEG_LAYER_III}}) {
            QCOMPARE(applyToFile(plainGain(1), floats, scratch.path(name)).warnings.size(), 1U);
            QCOMPARE(formatAndTitleOf(scratch.name(name)).first & SF_FORMAT_SUBMASK, subtype);
            applyToFile(plainGain(0.5), scratch.path(name), scratch.path("back.wav"));
            VERIFY_NEAR(peakValue(readSoundFile(scratch.path("back.wav"), {}).channels[0].samples), 0.15,
                        0.02);
        }
    }

    static void eachOutputOfASystemIsOnItsChannelWithItsWholeTail()
    {
        const Scratch scratch;
        const std::array frequenciesHz{20.0, 80.0, 400.0, 2500.0, 15'000.0};
        for (unsigned seed = 0; seed < 6; ++seed) {
            const SystemFilter filter = randomSystemFilter(seed);
            const std::size_t input = seed % filter.inputs.size();
            std::vector channels(filter.inputs.size(), std::vector(1, 0.0));
            channels[input] = {1};
            const auto click = writtenAs(scratch, "in.wav", SF_FORMAT_WAV | SF_FORMAT_DOUBLE, channels);
            applyToFile(filter, click, scratch.path("out.wav"), {.keepsTail = true});
            const std::vector<Signal> outputs = readSoundFile(scratch.path("out.wav"), {}).channels;
            QCOMPARE(outputs.size(), filter.outputCount());
            for (int output = 1; output <= std::ssize(outputs); ++output) {
                const std::vector<Complex> wanted = filter.responseAt(input, output, frequenciesHz);
                for (std::size_t i = 0; i < wanted.size(); ++i)
                    VERIFY_AT_MOST(std::abs(fourierAt(outputs[output - 1], frequenciesHz.at(i)) - wanted[i]),
                                   1e-5);
            }
        }
    }

    static void theOutputMayReplaceTheInput()
    {
        const Scratch scratch;
        const auto file = writtenAs(scratch, "a.wav", SF_FORMAT_WAV | SF_FORMAT_FLOAT, {{0.5, -0.25}});
        applyToFile(plainGain(0.5), file, file);
        QCOMPARE(readSoundFile(file, {}).channels[0].samples, (std::vector{0.25, -0.125}));
    }

    static void aFailureLeavesTheOldFile()
    {
        const Scratch scratch;
        std::vector<double> samples = quietNoise(300'000, 1);
        const auto good = writtenAs(scratch, "good.wav", SF_FORMAT_WAV | SF_FORMAT_FLOAT, {samples});
        samples[200'000] = NAN;
        const auto bad = writtenAs(scratch, "nan.wav", SF_FORMAT_WAV | SF_FORMAT_FLOAT, {samples});
        const auto cut = scratch.with("cut.wav", scratch.read("good.wav").left(500'000));
        const auto output = scratch.with("out.wav", "old");
        VERIFY_REFUSED(applyToFile(plainGain(1), bad, output), "nan.wav, frame 200001, channel 1");
        VERIFY_REFUSED(applyToFile(plainGain(1), cut, output), "cut.wav is cut off");
        VERIFY_REFUSED(applyToFile({{.filter = {48'000, {1}, {{1, 0, {-2.5, 1}}}}}}, good, output),
                       "unstable");
        VERIFY_REFUSED(applyToFile(plainGain(1e300), good, output), "not finite");
        VERIFY_REFUSED(applyToFile(plainGain(1e4), good, output), "limit of 60 dB");
        const Cancellation cancellation;
        QVERIFY_THROWS_EXCEPTION(Cancelled, applyToFile(plainGain(1), good, output, {}, cancellation,
                                                        [&](double) { cancellation.request(); }));
        QCOMPARE(scratch.read("out.wav"), "old");
        QCOMPARE(scratch.files().size(), 4);
    }
};

POLEWRIGHT_TEST(ApplyTest)

} // namespace polewright::test

#include "apply_test.moc"
