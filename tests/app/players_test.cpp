// An impulse through our exports in the real programs.
#include "core/io/sound/sound_file.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"

#include <QStandardPaths>

namespace polewright::test {
namespace {

constexpr std::size_t playedFrames = 96'000;
constexpr double impulseHeight = 0.5;

/// Filters, an impulse in each channel, and a shell to run other programs on them.
class Bench {
public:
    explicit Bench(SystemFilter channels, std::size_t soundChannels = 2, std::size_t leadFrames = 0)
        : m_designs(std::move(channels)), m_leadFrames(leadFrames)
    {
        for (FilterChannel& design : m_designs)
            design.name = design.notes = "=\"a\" */ # /*\n#error no\r?\?/\\";
        scratch.write("eq.json", filterFileOf(m_designs));
        sharePreamp(m_designs);
        const Signal impulse{cutFrames(std::array{impulseHeight}, -static_cast<std::ptrdiff_t>(leadFrames),
                                       leadFrames + playedFrames),
                             48'000};
        writeWav(scratch.path("in.wav"), std::vector(soundChannels, impulse), SampleFormat::Float32);
    }

    /// Exports, runs the script, and compares out.wav with the designs in level and in timing.
    void verify(const QString& exportOptions, const QString& script, double toleranceDb,
                Band band = {20, 20'000}) const
    {
        VERIFY_SUCCEEDS(runCli(scratch, "export eq.json " + exportOptions));
        VERIFY_SUCCEEDS(runProgram(scratch, {"bash", "-ec", script}));
        std::vector<Signal> outputs = readSoundFile(scratch.path("out.wav"), {}).channels;
        QCOMPARE(outputs.size(), readSoundFile(scratch.path("in.wav"), {}).channels.size());
        const auto arrivalOf = [&](std::size_t i) {
            const FilterChannel& design = m_designs[i % m_designs.size()];
            return static_cast<double>(design.delayFrames() + peakFrame(design.filter.fir)) *
                   outputs[i].sampleRateHz / 48'000;
        };
        // A recording starts when it likes.
        const double latencyFrames =
            m_leadFrames > 0 ? static_cast<double>(peakFrame(outputs[0].samples)) - arrivalOf(0) : 0;
        double worstDb = 0;
        for (std::size_t i = 0; i < outputs.size(); ++i) {
            VERIFY_NEAR(static_cast<double>(peakFrame(outputs[i].samples)) - latencyFrames, arrivalOf(i),
                        0.6);
            FilterChannel design = m_designs[i % m_designs.size()];
            design.trimDb += gainToDb(impulseHeight);
            worstDb = std::max(worstDb, worstDbFrom(design, outputs[i], band));
        }
        qInfo("%s: %.5f dB", qPrintable(exportOptions), worstDb);
        VERIFY_AT_MOST(worstDb, toleranceDb);
    }

    Scratch scratch;

private:
    SystemFilter m_designs;
    std::size_t m_leadFrames;
};

/// Around a program that filters raw doubles in stereo.
QString throughRaw(const QString& program)
{
    return "sox -V1 in.wav -t f64 in.raw; " + program + "; sox -V1 -t f64 -r 48000 -c 2 out.raw out.wav";
}

std::vector<SystemFilter> pairsToPlay()
{
    return {stereoEqualizer(), {roomEqualizer(3, "optimized", 32), longFirEqualizer()}};
}

} // namespace

class PlayersTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(isLinux(), "It needs Linux, for bash and the players");
        for (const char* program : {"sox", "ffmpeg", "faust", "pipewire", "brutefir", "cc"})
            QVERIFY2(!QStandardPaths::findExecutable(program).isEmpty(), program);
    }

    static void sox()
    {
        const QString script = "sox in.wav out.wav --effects-file eq.sox";
        Bench({roomEqualizer(3, "optimized", 32)}, 6).verify("--format sox --out eq.sox", script, 0.01);
        Bench({roomEqualizer(3, "predetermined", 121)}).verify("--format sox --out eq.sox", script, 0.01);
        Bench({longFirEqualizer()}).verify("--format sox --out eq.sox", script, 0.05);
        Bench(stereoEqualizer())
            .verify("--format sox --out eq.sox",
                    "for n in 1 2; do sox in.wav $n.wav remix $n; sox $n.wav out$n.wav --effects-file "
                    "eq-$n.sox; done; sox -M out1.wav out2.wav out.wav",
                    0.01);
    }

    static void ffmpeg()
    {
        const QString script = "ffmpeg -v error -i in.wav -filter_script:a eq.txt -c:a pcm_f32le out.wav";
        for (const auto& pair : pairsToPlay())
            Bench(pair).verify("--format ffmpeg --out eq.txt", script, 0.01);
        for (const std::size_t channels : {1, 2, 6})
            Bench({stereoEqualizer()[1]}, channels).verify("--format ffmpeg --out eq.txt", script, 0.01);
        Bench({stereoEqualizer()[0], stereoEqualizer()[1], stereoEqualizer()[0]}, 3)
            .verify("--format ffmpeg --out eq.txt", script, 0.01);
    }

    static void faustInSinglePrecision()
    {
        for (const auto& pair : pairsToPlay()) {
            const Bench bench(pair);
            bench.scratch.write("main.c", R"(#include <stdio.h>
#include <faust/gui/CInterface.h>
#include "eq.c"
int main(void) {
    mydsp* dsp = newmydsp();
    initmydsp(dsp, 48000);
    for (double x[2]; fread(x, 8, 2, stdin) == 2; fwrite(x, 8, 2, stdout)) {
        float in[2] = {x[0], x[1]}, out[2];
        computemydsp(dsp, 1, (float*[]){in, in + 1}, (float*[]){out, out + 1});
        x[0] = out[0], x[1] = out[1];
    }
})");
            bench.verify("--format faust --out eq.dsp",
                         throughRaw("faust -lang c eq.dsp -o eq.c; cc main.c -lm; ./a.out <in.raw >out.raw"),
                         0.01);
        }
    }

    static void compiledC()
    {
        for (const auto& pair : pairsToPlay()) {
            const Bench bench(pair);
            bench.scratch.write("main.c", R"(#include <stdio.h>
#include "eq.h"
#include "cmsis.h"
int main(void) {
    static polewright_eq eq[2];
    double x;
    for (int n = 0; n < 2; ++n)
        polewright_eq_init(&eq[n], n);
    for (int n = 0; fread(&x, 8, 1, stdin) == 1; ++n) {
        x = polewright_eq_process(&eq[n % 2], x);
        fwrite(&x, 8, 1, stdout);
    }
    return sizeof polewright_eq2_coefficients != 5 * 4 * POLEWRIGHT_EQ2_STAGES;
}
)");
            VERIFY_SUCCEEDS(runCli(bench.scratch, "export eq.json --format cmsis --out cmsis.h"));
            bench.verify("--format c --out eq.h",
                         throughRaw("c++ -x c++ -Wall -Werror -fsyntax-only main.c; cc -std=c99 -Wall "
                                    "-Wextra -pedantic -Werror main.c; ./a.out <in.raw >out.raw"),
                         0.01);
        }
    }

    static void bruteFir()
    {
        const Bench bench(stereoEqualizer());
        bench.scratch.write("conf", R"(sampling_rate: 48000; filter_length: 8192,16; float_bits: 64;
modules_path: "/usr/lib/brutefir"; convolver_config: "wisdom"; lock_memory: false; show_progress: false;
coeff "l" { filename: "eq-1.txt"; format: "text"; };
coeff "r" { filename: "eq-2.txt"; format: "text"; };
input "a", "b" { device: "file" { path: "in.raw"; }; sample: "FLOAT64_LE"; channels: 2; };
output "c", "d" { device: "file" { path: "out.raw"; }; sample: "FLOAT64_LE"; channels: 2; dither: false; };
filter "l" { from_inputs: "a"; to_outputs: "c"; coeff: "l"; };
filter "r" { from_inputs: "b"; to_outputs: "d"; coeff: "r"; };
)");
        bench.verify("--format fir-text --out eq.txt",
                     throughRaw("/usr/lib/brutefir/brutefir.real -nodefault conf"), 0.05);
    }

    static void pipeWiresConvolver()
    {
        const QString script =
            "bash '" + sourceFile("tests/support/pipewire.sh") + "' eq.conf in.wav out.wav";
        Bench(stereoEqualizer(), 2, 96'000).verify("--format pipewire --out eq.conf", script, 0.05);
        Bench({longFirEqualizer()}, 2, 96'000)
            .verify("--format pipewire --all-rates --out eq.conf", script, 0.05);
    }

    static void sciPyAtEveryRate()
    {
        for (const int rateHz : {48'000, 44'100, 96'000, 192'000}) {
            const Bench bench({roomEqualizer(3, "optimized", 20), stereoEqualizer()[1]});
            bench.scratch.write("run.py", R"(import sys, numpy, scipy.signal, soundfile
rate = int(sys.argv[1])
x = 0.5 * scipy.signal.unit_impulse(2 * rate)
y = [scipy.signal.sosfilt(numpy.loadtxt(f"eq-{n}.csv", delimiter=",", ndmin=2), x) for n in (1, 2)]
soundfile.write("out.wav", numpy.transpose(y), rate, "DOUBLE")
)");
            bench.verify(QString("--format sos --rate %1 --out eq.csv").arg(rateHz),
                         QString("/usr/bin/python3 run.py %1").arg(rateHz), rateHz == 48'000 ? 0.001 : 0.1,
                         {20, rateHz == 48'000 ? 20'000.0 : 16'000.0});
        }
    }
};

POLEWRIGHT_TEST(PlayersTest)

} // namespace polewright::test

#include "players_test.moc"
