#include "tests/support/fixtures.h"

#include "core/io/measurement/measurement_file.h"
#include "core/signal/numerics/fft.h"

#include <QDir>
#include <QFile>

#include <array>
#include <bit>
#include <random>

namespace polewright::test {
namespace {

void addSection(Cascade& cascade, std::array<double, 3> b, std::array<double, 3> a)
{
    cascade.gain *= b[0] / a[0];
    cascade.zeros.push_back({b[1] / b[0], b[2] / b[0]});
    cascade.poles.push_back({a[1] / a[0], a[2] / a[0]});
}

/// @param sign 1 for a high-pass, -1 for a low-pass.
void addButterworth(Cascade& cascade, double cornerHz, double sign)
{
    const double w = 2 * pi * cornerHz / cascade.sampleRateHz;
    const double alpha = std::sin(w) / std::numbers::sqrt2;
    const double b = (1 + sign * std::cos(w)) / 2;
    addSection(cascade, {b, -2 * sign * b, b}, {1 + alpha, -2 * std::cos(w), 1 - alpha});
}

} // namespace

Cascade& Cascade::peak(double centreHz, double gainDb, double q)
{
    const double w = 2 * pi * centreHz / sampleRateHz;
    const double alpha = std::sin(w) / (2 * q);
    const double a = std::pow(10, gainDb / 40);
    addSection(*this, {1 + alpha * a, -2 * std::cos(w), 1 - alpha * a},
               {1 + alpha / a, -2 * std::cos(w), 1 - alpha / a});
    return *this;
}

Cascade& Cascade::highpass(double cornerHz)
{
    addButterworth(*this, cornerHz, 1);
    return *this;
}

Cascade& Cascade::lowpass(double cornerHz)
{
    addButterworth(*this, cornerHz, -1);
    return *this;
}

Complex Cascade::at(double frequencyHz) const
{
    const Complex z = std::polar(1.0, 2 * pi * frequencyHz / sampleRateHz);
    Complex value = gain;
    for (std::size_t k = 0; k < poles.size(); ++k)
        value *= (z * z + zeros[k].a1 * z + zeros[k].a2) / (z * z + poles[k].a1 * z + poles[k].a2);
    return value;
}

std::vector<double> Cascade::filter(std::vector<double> samples) const
{
    for (std::size_t k = 0; k < poles.size(); ++k) {
        std::array<double, 2> state{};
        for (double& sample : samples) {
            const double input = sample;
            sample = input + state[0];
            state = {zeros[k].a1 * input - poles[k].a1 * sample + state[1],
                     zeros[k].a2 * input - poles[k].a2 * sample};
        }
    }
    for (double& sample : samples)
        sample *= gain;
    return samples;
}

ImpulseResponse Cascade::impulseResponse(std::size_t frames) const
{
    std::vector<double> impulse{1};
    impulse.resize(frames);
    return {filter(impulse), sampleRateHz};
}

Cascade tenthOrderSystem()
{
    return Cascade().peak(70, 8, 3).peak(240, -9, 4).peak(900, 5, 1.5).peak(3500, -6, 6).peak(9000, 4, 2);
}

std::vector<double> whiteNoise(std::size_t frames, unsigned seed)
{
    std::mt19937 random(seed);
    std::vector<double> samples(frames);
    for (double& sample : samples)
        sample = 2 * static_cast<double>(random()) / std::mt19937::max() - 1;
    return samples;
}

ImpulseResponse noisyRoom(unsigned seed, double sampleRateHz)
{
    std::vector<double> samples = whiteNoise(toFrames(0.5, sampleRateHz), seed);
    const std::size_t arrival = toFrames(0.002, sampleRateHz);
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] *= i < arrival ? 0 : 0.02 * std::exp(-20 * static_cast<double>(i) / sampleRateHz);
    samples[arrival] = 0.5;
    return {Cascade{sampleRateHz}.highpass(35).peak(120, 7, 2).lowpass(0.4 * sampleRateHz).filter(samples),
            sampleRateHz};
}

void addDecayingSine(Signal& signal, std::size_t firstFrame, double frequencyHz, double decaySeconds)
{
    for (std::size_t i = firstFrame; i < signal.samples.size(); ++i) {
        const double seconds = static_cast<double>(i - firstFrame) / signal.sampleRateHz;
        signal.samples[i] +=
            std::sin(2 * pi * frequencyHz * seconds) * std::pow(10.0, -3 * seconds / decaySeconds);
    }
}

ImpulseResponse crossedOver(bool isSubwoofer, double delayMs, double gain)
{
    // A sinc pulse, so that the delay need be no whole number of samples.
    std::vector<double> pulse(1 << 16);
    const double centre = 4800 + 48 * delayMs + 1e-9;
    for (std::size_t i = 0; i < pulse.size(); ++i) {
        const double x = static_cast<double>(i) - centre;
        pulse[i] =
            std::abs(x) < 64 ? gain * std::sin(pi * x) / (pi * x) * (1 + std::cos(pi * x / 64)) / 2 : 0;
    }
    Cascade half;
    return {(isSubwoofer ? half.lowpass(80).lowpass(80) : half.highpass(80).highpass(80)).filter(pulse),
            48'000};
}

Spectrum tableOf(const std::function<double(double)>& levelDbAt)
{
    Spectrum table;
    for (int step = 0; step <= 4492; ++step) {
        table.frequenciesHz.push_back(10 * std::exp2(step / 400.0));
        table.values.emplace_back(std::pow(10, levelDbAt(table.frequenciesHz.back()) / 20));
    }
    return table;
}

Complex fourierAt(const Signal& signal, double frequencyHz)
{
    Complex sum;
    for (std::size_t n = 0; n < signal.samples.size(); ++n)
        sum += signal.samples[n] *
               std::polar(1.0, -2 * pi * frequencyHz * static_cast<double>(n) / signal.sampleRateHz);
    return sum;
}

double largestDifferenceDb(const Signal& first, const Signal& second, Band band, double fraction)
{
    const std::size_t size =
        std::bit_ceil(4 * std::max({first.samples.size(), second.samples.size(), std::size_t{1} << 17}));
    const std::array spectra{forwardFft(first.samples, size), forwardFft(second.samples, size)};
    const auto binOf = [&](double frequencyHz) {
        return static_cast<std::size_t>(frequencyHz / first.sampleRateHz * static_cast<double>(size));
    };
    double largestDb = 0;
    for (int step = 0; step <= 48 * band.octaves(); ++step) {
        const double centreHz = band.lowHz * std::exp2(step / 48.0);
        std::array<double, 2> powers{};
        for (std::size_t bin = binOf(centreHz * std::exp2(-0.5 / fraction));
             bin <= binOf(centreHz * std::exp2(0.5 / fraction)); ++bin)
            powers = {powers[0] + std::norm(spectra[0].at(bin)), powers[1] + std::norm(spectra[1].at(bin))};
        const double differenceDb = std::abs(10 * std::log10(powers[0] / powers[1]));
        largestDb = std::isnan(differenceDb) ? 1000 : std::max(largestDb, differenceDb);
    }
    return largestDb;
}

QString errorOf(const std::function<void()>& call)
{
    try {
        call();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

QByteArray describeLack(const QString& text, const QString& part)
{
    return text.contains(part) ? QByteArray()
                               : QString(R"("%1" lacks "%2")").arg(text.left(600), part).toUtf8();
}

std::filesystem::path Scratch::with(const QString& file, const QByteArray& bytes) const
{
    write(file, bytes);
    return path(file);
}

void Scratch::write(const QString& file, const QByteArray& bytes) const
{
    QFile output(name(file));
    QVERIFY(output.open(QIODevice::WriteOnly) && output.write(bytes) == bytes.size());
}

QByteArray Scratch::read(const QString& file) const
{
    QFile input(name(file));
    return input.open(QIODevice::ReadOnly) ? input.readAll() : QByteArray();
}

QStringList Scratch::files() const
{
    return QDir(m_folder.path()).entryList(QDir::Files | QDir::Hidden);
}

QString sourceFile(const QString& name)
{
    return QDir(POLEWRIGHT_SOURCE_DIR).filePath(name);
}

QString sharedFile(const QString& name)
{
    return sourceFile("../shared/" + name);
}

void writeImpulseResponse(const std::filesystem::path& path, const ImpulseResponse& response,
                          bool isSimulated)
{
    writeImpulseResponses(path, std::array{Measurement{{}, response, isSimulated}});
}

} // namespace polewright::test
