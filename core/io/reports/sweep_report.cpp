#include "core/io/reports/sweep_report.h"

#include "core/base/text.h"
#include "core/measure/quality/distortion.h"
#include "core/measure/sound_pressure.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/unusable_bands.h"

namespace polewright {
namespace {

std::string alignedRow(const std::vector<std::string>& cells)
{
    std::string line;
    for (const std::string& cell : cells)
        line += std::string(cell.size() < 11 ? 11 - cell.size() : 1, ' ') + cell;
    return line + '\n';
}

} // namespace

std::string verdictText(const SweepResult& result)
{
    const TakeInfo& take = result.measurement.take;
    std::vector<Message> sentences{take.warnings.empty() ? Message("Good.") : Message("Doubtful.")};
    if (const std::optional<Band>& usable = take.quality.usableBand) {
        std::vector<double> ratiosDb;
        for (const BandNoise& band : take.quality.bands) {
            if (usable->contains(band.centreHz))
                ratiosDb.push_back(band.snrDb);
        }
        if (!ratiosDb.empty())
            sentences.emplace_back("Usable from %1 to %2 Hz, with a typical SNR of %3 dB.",
                                   std::round(usable->lowHz), std::round(usable->highHz),
                                   formatFixed(median(ratiosDb), 0));
    }
    std::ranges::copy(describe(take.unusableBands), std::back_inserter(sentences));
    sentences.emplace_back("Peaks at %1 dBFS.", formatFixed(result.recordingPeakDbfs, 0));
    if (result.sweepsAveraged > 1)
        sentences.emplace_back("%1 sweeps were averaged.", result.sweepsAveraged);
    if (result.driftPpm && std::abs(*result.driftPpm) >= 1)
        sentences.emplace_back("A clock drift of %1 ppm was removed.", formatFixed(*result.driftPpm, 1));
    if (!result.driftPpm)
        sentences.emplace_back("No timing marks were heard, so any clock drift remains.");
    if (result.referenceDelaySeconds)
        sentences.emplace_back("It arrives %1 ms after the reference.",
                               formatFixed(1000 * *result.referenceDelaySeconds, 3));
    return join(mapped(sentences, [](const Message& sentence) { return sentence.text(); }), " ");
}

std::string levelText(const LevelReport& report, std::optional<double> sensitivityDbfs)
{
    const Message level =
        sensitivityDbfs ? Message("%1 dB SPL", formatFixed(toDbSpl(report.levelDbfs, *sensitivityDbfs), 0))
                        : Message("%1 dBFS", formatFixed(report.levelDbfs, 0));
    const Message figures("The test noise comes in at %1, %2 dB above the room's, with peaks at %3 dBFS.",
                          level, formatFixed(report.levelDbfs - report.noiseDbfs, 0),
                          formatFixed(report.peakDbfs, 0));
    return (report.refusal || report.advice ? figures : Message("The level is good. %1", figures)).text();
}

std::string qualityTable(const SweepQuality& quality)
{
    const bool isCalibrated = !quality.bands.empty() && quality.bands.front().noiseDbSpl;
    std::string text =
        alignedRow({"band", "noise", "SNR", "THD", "2nd", "3rd", "4th", "5th", "floor"}) +
        alignedRow({"Hz", isCalibrated ? "dB SPL" : "dBFS", "dB", "%", "%", "%", "%", "%", "%"});
    for (const BandNoise& band : quality.bands) {
        std::vector<std::string> cells{formatFixed(band.centreHz, 0),
                                       formatFixed(band.noiseDbSpl.value_or(band.noiseDbfs), 1),
                                       formatFixed(band.snrDb, 0)};
        const auto point = std::ranges::find_if(quality.distortion, [&](const DistortionPoint& candidate) {
            return std::abs(std::log2(candidate.frequencyHz / band.centreHz)) <= 1.0 / 24;
        });
        if (point != quality.distortion.end()) {
            cells.push_back(formatFixed(100 * point->total, 3));
            for (std::size_t i = 0; i + 1 < highestHarmonic; ++i)
                cells.push_back(i < point->harmonics.size() ? formatFixed(100 * point->harmonics[i], 3)
                                                            : "-");
            cells.push_back(formatFixed(100 * point->noiseFloor, 3));
        }
        text += alignedRow(cells);
    }
    return text;
}

} // namespace polewright
