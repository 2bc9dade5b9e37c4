#include "core/measure/sound_pressure.h"

#include "core/base/message.h"
#include "core/base/option_text.h"
#include "core/base/text.h"
#include "core/measure/quality/recording_faults.h"
#include "core/signal/frequency/periodogram.h"

#include <array>
#include <bit>

namespace polewright {

double toPascals(double levelDbSpl)
{
    return 20e-6 * dbToGain(levelDbSpl);
}

double toDbSpl(double levelDbfs, double sensitivityDbfs)
{
    return levelDbfs - sensitivityDbfs + referenceDbSpl;
}

double sensitivityDbfsFromVolts(double millivoltsPerPascal, double fullScaleVolts)
{
    return gainToDb(millivoltsPerPascal / 1000 * toPascals(referenceDbSpl) / fullScaleVolts);
}

double sensitivityDbfsFromUmik(double sensFactorDb)
{
    // dB SPL = 10 log10(mean square) + 124 - Sens Factor
    return toDbfs(dbToPower(referenceDbSpl - 124 + sensFactorDb));
}

double sensitivityDbfsFromCalibrator(const Signal& recording, double calibratorDbSpl,
                                     const std::optional<Calibration>& microphone)
{
    requireNotSilent(recording.samples);
    if (recording.durationSeconds() < 1)
        throw Error("The calibrator's tone lasts less than a second. Record it for three.");
    // The ends may hold the input's waking pop, or a hand on the switch.
    const std::size_t frames = recording.samples.size();
    const std::vector<double> tone =
        cutFrames(recording.samples, static_cast<std::ptrdiff_t>(frames / 4), frames / 2);
    if (isClipped(tone))
        throw Error("The calibrator clips the input. Lower the input gain, and keep it there for measuring.");
    const std::span early = std::span(tone).first(tone.size() / 2);
    const std::span late = std::span(tone).last(tone.size() / 2);
    const double changeDb = powerToDb(meanSquare(late)) - powerToDb(meanSquare(early));

    const Periodogram periodogram({tone, recording.sampleRateHz}, std::bit_ceil(tone.size()));
    const Band aboveRumble{100, recording.sampleRateHz};
    const double toneHz = periodogram.strongestHz(aboveRumble.lowHz);
    const double toneMeanSquare = periodogram.meanSquareIn(aboveRumble.within({toneHz - 15, toneHz + 15}));
    if (toneMeanSquare <= 0.99 * periodogram.meanSquareIn(aboveRumble) || std::abs(changeDb) > 0.2)
        throw Error("No steady tone was recorded. Push the microphone fully into the calibrator, switch it "
                    "on, and try again.");

    const double curveDb =
        microphone ? gainToDb(microphone->gainsAt(std::array{toneHz}, recording.sampleRateHz).front()) : 0;
    return toDbfs(toneMeanSquare) - curveDb - (calibratorDbSpl - referenceDbSpl);
}

std::optional<double> parseSensitivity(std::string_view text, const std::optional<Calibration>& microphone)
{
    if (text == "file") {
        if (!microphone || !microphone->sensFactorDb)
            throw UsageError(
                "No calibration file with a Sens Factor was given. Give a UMIK's file, or use a calibrator.");
        return sensitivityDbfsFromUmik(*microphone->sensFactorDb);
    }
    const auto parts = split(text, ':');
    if (parts.size() == 2)
        return sensitivityDbfsFromVolts(parseNumberIn(parts[0], {0.01, 10'000}),
                                        parseNumberIn(parts[1], {0.0001, 100}));
    return parseNumberOr("off", text, {-140, 40});
}

} // namespace polewright
