#include "core/io/measurement/measurement_export.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/measurement/impedance_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/response_text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/numerics/fft.h"

namespace polewright {
namespace {

/// With its own phase, or else the minimum one. The peak level becomes 0 dB, since a frequency response may
/// be in dB SPL.
Measurement asImpulseResponse(Measurement measurement)
{
    constexpr double rateHz = 48'000;
    constexpr double leadSeconds = 0.1;
    const Spectrum spectrum = std::get<Spectrum>(measurement.data);
    std::vector<double> binsHz = binFrequenciesHz(std::size_t{1} << 18, rateHz);
    binsHz.front() = binsHz[1];
    std::vector<double> levelsDb = interpolateLog(spectrum.frequenciesHz, spectrum.levelsDb(), binsHz);
    const double peakDb = std::ranges::max(levelsDb);
    for (double& levelDb : levelsDb)
        levelDb -= peakDb;
    if (measurement.take.splOffsetDb)
        *measurement.take.splOffsetDb += peakDb;
    measurement.take.band = spectrum.range().within({0, rateHz / 2});
    if (!spectrum.hasPhase) {
        measurement.data = minimumPhaseImpulse(levelsDb, rateHz);
        return measurement;
    }
    const std::vector<double> phasesRad =
        interpolateAscending(spectrum.frequenciesHz, spectrum.unwrappedPhasesRad(), binsHz);
    std::vector<Complex> bins(binsHz.size());
    for (std::size_t i = 1; i < bins.size(); ++i) // Beyond its range it falls away, so that it rings little.
        bins[i] =
            std::polar(dbToGain(levelsDb[i] - 24 * std::max(spectrum.range().octavesOutside(binsHz[i]), 0.0)),
                       phasesRad[i] - 2 * pi * binsHz[i] * leadSeconds);
    measurement.data = ImpulseResponse{inverseFft(bins), rateHz};
    measurement.take.timeZeroSeconds = leadSeconds;
    return measurement;
}

std::vector<Message> exportWav(Measurement measurement, const std::filesystem::path& path)
{
    std::vector<Message> remarks;
    if (const auto* spectrum = std::get_if<Spectrum>(&measurement.data)) {
        remarks.emplace_back(spectrum->hasPhase
                                 ? "%1 is a frequency response, so the impulse response is computed from its "
                                   "points, with its peak level at 0 dB."
                                 : "%1 is a frequency response without phase, so the impulse response is the "
                                   "minimum-phase one, with its peak level at 0 dB.",
                             measurement.name);
        measurement = asImpulseResponse(std::move(measurement));
    }
    writeImpulseResponses(path, {&measurement, 1});
    if (measurement.gate && !measurement.gate->isOpen())
        remarks.emplace_back(
            "The file holds the whole response, with a note of its gate that only Polewright reads.");
    if (measurement.take.timing != TimingReference::None || measurement.take.timeZeroSeconds > 0)
        remarks.emplace_back(
            "Time zero lies at sample %1. To keep the timing in another program, set t=0 there.",
            formatNumber(measurement.take.timeZeroSeconds * measurement.impulseResponse()->sampleRateHz, 9));
    return remarks;
}

} // namespace

std::vector<Message> exportMeasurement(std::span<const Measurement> positions,
                                       const AnalysisSettings& settings, SmoothingKind kind,
                                       const std::filesystem::path& path)
{
    const std::string ending = endingOf(path);
    if (positions.front().isImpedance) {
        writeImpedanceFile(path, positions.front());
        return {};
    }
    if (ending == ".wav") {
        if (positions.size() > 1 || settings != AnalysisSettings())
            throw UsageError("A WAV file holds one position as it was measured. For an average, a window or "
                             "smoothing, write a .frd file.");
        return exportWav(positions.front(), path);
    }
    if (ending != ".frd" && ending != ".txt" && ending != ".csv")
        throw UsageError("%1 names no format for a measurement. End it in .wav, .frd, .txt or .csv.", path);
    const Spectrum spectrum = analyse(positions, settings, kind);
    Measurement source{.isSimulated = positions.front().isSimulated, .take = positions.front().take};
    source.take.gateMs = gateMsOf(positions, std::ranges::any_of(positions, &Measurement::impulseResponse)
                                                 ? settings
                                                 : AnalysisSettings());
    writeWholeFile(path, ending == ".csv" ? responseCsv(spectrum) : responseFrd(spectrum, source));
    std::vector<Message> remarks;
    if (!spectrum.hasPhase && source.take.timing != TimingReference::None)
        remarks.emplace_back("Averaging and power smoothing leave no phase, so the file has no timing.");
    if (const std::optional<double>& gateMs = source.take.gateMs;
        gateMs && ending == ".csv" && lowestValidHz(*gateMs) > 20)
        remarks.emplace_back(
            "It is not valid below %1 Hz, which a .frd file would record, but this one cannot.",
            roundedToDigits(lowestValidHz(*gateMs), 3));
    return remarks;
}

} // namespace polewright
