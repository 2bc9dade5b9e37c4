// Systems through their exports in the real programs, against apply: every input to every output.
#include "core/io/filter_file.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"
#include "tests/support/random_systems.h"

#include <QTest>

namespace polewright::test {
namespace {

/// Two inputs into three outputs, with one path left out.
SystemFilter fivePaths()
{
    std::vector<FilterChannel> paths;
    paths.reserve(5);
    for (int k = 0; k < 5; ++k)
        paths.push_back({.filter = {48'000, {0.1 * (k - 2.5)}, {{0.01, -0.002 * k, {-1.8 + 0.1 * k, 0.9}}}},
                         .preampDb = -12,
                         .delayMs = 0.125 * k,
                         .routes = {{k % 2U}},
                         .output = 1 + k / 2,
                         .keepsPhase = true});
    return SystemFilter::routed(ChannelLayout(2), paths);
}

/// The first random one with so many inputs, protection, and an output that nothing plays on.
SystemFilter systemWithInputs(std::size_t inputs)
{
    for (unsigned seed = 0;; ++seed) {
        SystemFilter filter = randomSystemFilter(seed);
        if (filter.inputs.size() == inputs && filter.hasProtection() &&
            filter.size() < filter.outputCount() && std::ranges::is_sorted(filter.inputs) == (inputs != 6))
            return filter;
    }
}

constexpr std::ptrdiff_t framesOfAnInput = 12'000;

/// Runs the script from in.wav to out.wav, on an impulse in each of the music's channels in turn. In the
/// script, $I and $O are the numbers of channels.
/// @param layout FFmpeg's name for the music's, or none for a file without a mask.
void verifyAgainstApply(const SystemFilter& filter, std::size_t channels, const QString& script,
                        const QString& layout = {})
{
    NEEDS_LINUX_FOR("bash and the players");
    const Scratch scratch;
    scratch.write("eq.json", QByteArray::fromStdString(filterFileText(filter)));
    std::vector<Signal> inputs;
    for (std::size_t i = 1; i <= channels; ++i)
        inputs.push_back({cutFrames(std::array{0.5}, -framesOfAnInput * std::ssize(inputs) - framesOfAnInput,
                                    (channels + 2) * framesOfAnInput),
                          48'000});
    writeWav(scratch.path(layout.isEmpty() ? "in.wav" : "plain.wav"), inputs, SampleFormat::Float32);
    const QString naming = layout.isEmpty()
                               ? ""
                               : "ffmpeg -v error -i plain.wav -af 'channelmap=channel_layout=" + layout +
                                     "' -c:a pcm_f32le in.wav; ";
    VERIFY_SUCCEEDS(runInShell(scratch, "set -e; " + naming +
                                            QString("I=%1; O=%2; ").arg(channels).arg(filter.outputCount()) +
                                            "$0 apply eq.json in.wav applied.wav; " + script));
    const std::vector<Signal> applied = readSoundFile(scratch.path("applied.wav"), {}).channels;
    const std::vector<Signal> played = readSoundFile(scratch.path("out.wav"), {}).channels;
    QCOMPARE(played.size(), applied.size());
    // A recording starts whenever it does, but at once on all channels.
    const auto sharpest =
        std::ranges::max_element(applied, {}, [](const Signal& each) { return peakValue(each.samples); }) -
        applied.begin();
    const auto lag = script.contains("pipewire")
                         ? static_cast<std::ptrdiff_t>(peakFrame(played[sharpest].samples) -
                                                       peakFrame(applied[sharpest].samples))
                         : 0;
    // PipeWire's convolver cuts its taps short, which shows far down a crossover's slope.
    const double faintest = 0.5 * dbToGain(script.contains("pipewire") ? -50 : -70);
    double worstDb = 0;
    double worstDegrees = 0;
    for (std::size_t output = 0; output < applied.size(); ++output) {
        for (std::ptrdiff_t first = framesOfAnInput; first <= std::ssize(inputs) * framesOfAnInput;
             first += framesOfAnInput) {
            const Signal wanted{cutFrames(applied[output].samples, first, framesOfAnInput), 48'000};
            const Signal heard{cutFrames(played[output].samples, first + lag, framesOfAnInput), 48'000};
            VERIFY_AT_MOST(largestGap(heard.samples, wanted.samples), 2e-6);
            for (const double hz : logGridHz({20, 20'000}, 1)) {
                if (const Complex part = fourierAt(wanted, hz); std::abs(part) > faintest) {
                    const Complex ratio = fourierAt(heard, hz) / part;
                    worstDb = std::max(worstDb, std::abs(gainToDb(ratio)));
                    worstDegrees = std::max(worstDegrees, std::abs(std::arg(ratio)) * 180 / pi);
                }
            }
        }
    }
    qInfo("%zu into %zu channels: %.5f dB, %.4f degrees", channels, applied.size(), worstDb, worstDegrees);
    VERIFY_AT_MOST(worstDb, 0.05);
    VERIFY_AT_MOST(worstDegrees, 1);
}

QString throughProgram(const QString& declarations, const QString& step)
{
    return "echo '#include <stdio.h>\n" + declarations +
           " for (float x[IN], y[OUT]; fread(x, 4, IN, stdin) == IN; fwrite(y, 4, OUT, stdout)) {" + step +
           "} }' >main.c; cc -DIN=$I -DOUT=$O main.c -lm; "
           "ffmpeg -v error -i in.wav -f f32le - | ./a.out | "
           "ffmpeg -v error -f f32le -ar 48000 -ac $O -i - -c:a pcm_f32le out.wav";
}

QString throughFfmpeg(const QString& form = "cascade")
{
    return "$0 export eq.json --format ffmpeg --form " + form +
           " --out eq.txt; ffmpeg -v error -i in.wav -filter_script:a eq.txt -c:a pcm_f32le out.wav";
}

} // namespace

class SystemPlayersTest : public QObject {
    Q_OBJECT

private slots:
    static void ffmpeg()
    {
        verifyAgainstApply(fivePaths(), 2, throughFfmpeg());
        verifyAgainstApply(systemWithInputs(2), 2, throughFfmpeg("parallel"));
        verifyAgainstApply(systemWithInputs(6), 6, throughFfmpeg(), "5.1(side)");
        verifyAgainstApply(systemWithInputs(8), 8, throughFfmpeg(), "7.1");
    }

    static void ffmpegKeepsTheTopChannelsApart()
    {
        using enum SpeakerPosition;
        const ChannelLayout layout{FL, FR, FC, LFE, BL, BR, SL, SR, TFL, TFR, TBL, TBR};
        std::vector<FilterChannel> channels;
        channels.reserve(layout.size());
        for (std::size_t i = 0; i < layout.size(); ++i)
            channels.push_back({.filter = {48'000, {0.5}, {}},
                                .routes = {{i}},
                                .output = static_cast<int>(i) + 1,
                                .position = layout[i]});
        channels[3].routes.push_back({8, 0.5});
        verifyAgainstApply(SystemFilter::routed(layout, channels), 12, throughFfmpeg(),
                           "FL+FR+FC+LFE+BL+BR+SL+SR+TFL+TFR+TBL+TBR");
    }

    static void aLoneInputIsTheMeanOfAPairAndAllOfMono()
    {
        for (const std::size_t channels : {1U, 2U})
            verifyAgainstApply(systemWithInputs(1), channels, throughFfmpeg());
        verifyAgainstApply(systemWithInputs(2), 1, throughFfmpeg());
    }

    static void ffmpegFiltersALoneSubwooferAndNothingElse()
    {
        FilterChannel subwoofer = fivePaths().back();
        subwoofer.position = SpeakerPosition::LFE;
        subwoofer.preampDb = 0;
        SystemFilter filter{subwoofer};
        filter.front().outputChannel = 4;
        for (const char* form : {"cascade", "parallel"})
            verifyAgainstApply(filter, 6, throughFfmpeg(form), "5.1");
    }

    static void faust()
    {
        for (const SystemFilter& filter : {fivePaths(), systemWithInputs(4)})
            verifyAgainstApply(
                filter, filter.inputs.size(),
                "$0 export eq.json --format faust --out eq.dsp; faust -lang c eq.dsp -o eq.c; " +
                    throughProgram(
                        "#include <faust/gui/CInterface.h>\n#include \"eq.c\"\n"
                        "int main(void) { mydsp* dsp = newmydsp(); initmydsp(dsp, 48000);",
                        "float *in[IN], *out[OUT]; for (int i = 0; i < IN; ++i) in[i] = x + i;"
                        "for (int i = 0; i < OUT; ++i) out[i] = y + i; computemydsp(dsp, 1, in, out);"));
    }

    static void compiledC()
    {
        for (const SystemFilter& filter : {fivePaths(), systemWithInputs(6)})
            verifyAgainstApply(
                filter, filter.inputs.size(),
                "$0 export eq.json --format c --out eq.h; " +
                    throughProgram("#include \"eq.h\"\n"
                                   "int main(void) { static polewright_matrix m; polewright_matrix_init(&m);",
                                   "double in[IN], out[OUT]; for (int i = 0; i < IN; ++i) in[i] = x[i];"
                                   "polewright_matrix_process(&m, in, out); for (int i = 0; i < OUT; ++i) "
                                   "y[i] = out[i];"));
    }

    static void pipeWire()
    {
        const QString script =
            "$0 export eq.json --format pipewire --out eq.conf; bash '" +
            sourceFile("tests/support/pipewire.sh") +
            R"(' eq.conf in.wav out.wav $(sed -n 's/.*audio.position = \[ \(.*\) \]/\1/p' eq.conf | tr ' ' ,))";
        verifyAgainstApply(systemWithInputs(1), 2, script);
        verifyAgainstApply(systemWithInputs(6), 6, script);
    }

    static void theOthersSayWhyNot()
    {
        const Scratch scratch;
        scratch.write("eq.json", QByteArray::fromStdString(filterFileText(fivePaths())));
        for (const QString format : {"sox", "minidsp"})
            VERIFY_CONTAINS(runCli(scratch, "export eq.json --out eq.txt --format " + format).errors,
                            "cannot route a matrix");
        QCOMPARE(scratch.files(), QStringList("eq.json"));
        VERIFY_CONTAINS(QString(runCli(scratch, "export eq.json --format fir-wav --out eq.wav").output),
                        "channel 4 of this export from input 2 to output 2");
    }
};

POLEWRIGHT_TEST(SystemPlayersTest)

} // namespace polewright::test

#include "system_players_test.moc"
