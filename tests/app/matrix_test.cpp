// A matrix through apply and through its exports in the real programs, against the filter file's formula.
#include "core/io/filter_file.h"
#include "core/io/sound/sound_file.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"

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

/// Runs the script on an impulse in each input, the second one later and softer.
void verifyRouting(const QString& script)
{
    NEEDS_LINUX_FOR("bash and the players");
    const Scratch scratch;
    scratch.write("eq.json", QByteArray::fromStdString(filterFileText(fivePaths())));
    const std::vector<Signal> inputs{{cutFrames(std::array{0.5}, 0, 4000), 48'000},
                                     {cutFrames(std::array{-0.25}, -100, 4000), 48'000}};
    writeWav(scratch.path("in.wav"), inputs, SampleFormat::Float32);
    VERIFY_SUCCEEDS(runInShell(scratch, "set -e; " + script));
    const std::vector<Signal> outputs = readSoundFile(scratch.path("out.wav"), {}).channels;
    QCOMPARE(outputs.size(), 3U);
    for (const double hz : {50.0, 1000.0, 2500.0, 6000.0, 15'000.0}) {
        std::array<Complex, 3> wanted;
        for (const FilterChannel& path : fivePaths())
            wanted.at(path.output - 1) +=
                designAt(path, hz) * fourierAt(inputs[path.routes.front().input], hz);
        for (std::size_t i = 0; i < outputs.size(); ++i)
            VERIFY_AT_MOST(std::abs(fourierAt(outputs[i], hz) / wanted.at(i) - 1.0), 1e-3);
    }
}

QString throughProgram(const QString& declarations, const QString& step)
{
    return "echo '#include <stdio.h>\n" + declarations +
           " for (float x[2], y[3]; fread(x, 4, 2, stdin) == 2; "
           "fwrite(y, 4, 3, stdout)) {" +
           step +
           "} }' >main.c; cc main.c -lm; "
           "sox -V1 in.wav -t f32 - | ./a.out | sox -V1 -t f32 -r 48000 -c 3 - out.wav";
}

} // namespace

class MatrixTest : public QObject {
    Q_OBJECT

private slots:
    static void apply() { verifyRouting("$0 apply eq.json in.wav out.wav"); }

    static void ffmpeg()
    {
        verifyRouting("$0 export eq.json --format ffmpeg --out eq.txt; "
                      "ffmpeg -v error -i in.wav -filter_script:a eq.txt -c:a pcm_f32le out.wav");
    }

    static void faust()
    {
        verifyRouting(
            "$0 export eq.json --format faust --out eq.dsp; faust -lang c eq.dsp -o eq.c; " +
            throughProgram("#include <faust/gui/CInterface.h>\n#include \"eq.c\"\n"
                           "int main(void) { mydsp* dsp = newmydsp(); initmydsp(dsp, 48000);",
                           "computemydsp(dsp, 1, (float*[]){x, x + 1}, (float*[]){y, y + 1, y + 2});"));
    }

    static void compiledC()
    {
        verifyRouting(
            "$0 export eq.json --format c --out eq.h; " +
            throughProgram("#include \"eq.h\"\n"
                           "int main(void) { static polewright_matrix m; polewright_matrix_init(&m);",
                           "double out[3]; polewright_matrix_process(&m, (double[]){x[0], x[1]}, out);"
                           "for (int i = 0; i < 3; ++i) y[i] = out[i];"));
    }

    static void theOthersSayWhyNot()
    {
        const Scratch scratch;
        scratch.write("eq.json", QByteArray::fromStdString(filterFileText(fivePaths())));
        VERIFY_CONTAINS(runCli(scratch, "export eq.json --format sox --out eq.sox").errors,
                        "cannot route a matrix");
        QCOMPARE(scratch.files(), QStringList("eq.json"));
        VERIFY_CONTAINS(QString(runCli(scratch, "export eq.json --format fir-wav --out eq.wav").output),
                        "channel 4 of this export from input 2 to output 2");
        VERIFY_SUCCEEDS(runCli(scratch, "export eq.json --format camilladsp --out eq.yml"));
        VERIFY_CONTAINS(QString(scratch.read("eq.yml")),
                        "{dest: 1, sources: [{channel: 2, gain: 0}, {channel: 3, gain: 0}]}");
        VERIFY_SUCCEEDS(runCli(scratch, "export eq.json --format equalizer-apo --out eq.txt"));
        VERIFY_CONTAINS(QString(scratch.read("eq.txt")), "Copy: 1=PATH1+PATH2 2=PATH3+PATH4 3=PATH5");
    }
};

POLEWRIGHT_TEST(MatrixTest)

} // namespace polewright::test

#include "matrix_test.moc"
