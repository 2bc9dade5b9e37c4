#pragma once

#include "core/base/message.h"
#include "core/filter/poles.h"
#include "core/signal/measurement.h"
#include "tests/support/test_main.h"

#include <QTemporaryDir>

#include <functional>

// Generated input, and plain reference computations that share no code with the product.
namespace polewright::test {

/// gain * product of zeros[k](z) / poles[k](z)
struct Cascade {
    double sampleRateHz = 48'000;
    double gain = 1;
    PoleSet zeros;
    PoleSet poles;

    /// The Audio EQ Cookbook's peaking filter, which is minimum-phase.
    Cascade& peak(double centreHz, double gainDb, double q);
    /// The Cookbook's Butterworth sections.
    Cascade& highpass(double cornerHz);
    Cascade& lowpass(double cornerHz);

    [[nodiscard]] Complex at(double frequencyHz) const;
    [[nodiscard]] std::vector<double> filter(std::vector<double> samples) const;
    [[nodiscard]] ImpulseResponse impulseResponse(std::size_t frames = 1 << 15) const;
};

/// Five peaks and dips across the audio band.
Cascade tenthOrderSystem();

std::vector<double> whiteNoise(std::size_t frames, unsigned seed);

/// A direct sound after 2 ms and decaying noise, through a loudspeaker's band-pass.
ImpulseResponse noisyRoom(unsigned seed, double sampleRateHz = 48'000);

/// A sine that sets in at this frame with an amplitude of 1, and falls by 60 dB in so many seconds.
void addDecayingSine(Signal& signal, std::size_t firstFrame, double frequencyHz, double decaySeconds);

/// A loudspeaker behind one half of a fourth-order Linkwitz-Riley crossover at 80 Hz, at 48 kHz.
ImpulseResponse crossedOver(bool isSubwoofer, double delayMs, double gain);

/// A table without phase, at 400 points an octave from 10 Hz to 24 kHz.
Spectrum tableOf(const std::function<double(double)>& levelDbAt);

/// The Fourier transform at one frequency, by its definition.
Complex fourierAt(const Signal& signal, double frequencyHz);

/// The largest difference between two responses' levels, each averaged over 1 / fraction octave.
double largestDifferenceDb(const Signal& first, const Signal& second, Band band, double fraction);

void writeImpulseResponse(const std::filesystem::path& path, const ImpulseResponse& response,
                          bool isSimulated = false);

/// What the call's Error says, or nothing if it throws none.
QString errorOf(const std::function<void()>& call);

/// Nothing if the text holds the part.
QByteArray describeLack(const QString& text, const QString& part);

/// A folder that goes with the test.
class Scratch {
public:
    [[nodiscard]] QString name(const QString& file) const { return m_folder.filePath(file); }
    [[nodiscard]] std::filesystem::path path(const QString& file) const
    {
        return name(file).toStdU16String();
    }
    [[nodiscard]] std::filesystem::path with(const QString& file, const QByteArray& bytes) const;
    void write(const QString& file, const QByteArray& bytes) const;
    [[nodiscard]] QByteArray read(const QString& file) const;
    [[nodiscard]] QStringList files() const;

private:
    QTemporaryDir m_folder;
};

/// A file of the source tree, or of the real measurements that may lie in ../shared.
QString sourceFile(const QString& name);
QString sharedFile(const QString& name);

} // namespace polewright::test

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QByteArray lack = polewright::test::describeLack(text, part);                                  \
        QVERIFY2(lack.isEmpty(), lack.constData());                                                          \
    } while (false)

#define VERIFY_REFUSED(statement, part)                                                                      \
    VERIFY_CONTAINS(polewright::test::errorOf([&] { static_cast<void>(statement); }), part)

/// In initTestCase: has ctest report the whole file as skipped.
#define SKIP_ALL_UNLESS(condition, reason)                                                                   \
    do {                                                                                                     \
        if (const bool isMet = condition; !isMet) {                                                          \
            setProperty("isSkipped", true);                                                                  \
            QSKIP(reason);                                                                                   \
        }                                                                                                    \
    } while (false)
