#include "core/io/measurement/response_text.h"

#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/measurement/take_record.h"
#include "core/signal/curve.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

double phaseDegrees(Complex value)
{
    return std::arg(value) * 180 / pi;
}

} // namespace

std::string responseCsv(const Spectrum& spectrum)
{
    std::string text = "frequency_hz,level_db,phase_deg\n";
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        text += formatNumber(spectrum.frequenciesHz[i], 12) + ',' +
                formatFixed(gainToDb(spectrum.values[i]), 6) + ',';
        text += (spectrum.hasPhase ? formatFixed(phaseDegrees(spectrum.values[i]), 4) : "") + '\n';
    }
    return text;
}

std::string responseJson(const Spectrum& spectrum, bool isInDbSpl)
{
    return toText({{"frequency_hz", spectrum.frequenciesHz},
                   {"level_db", spectrum.levelsDb()},
                   {"level_unit", isInDbSpl ? "dB SPL" : "dB"},
                   {"phase_deg", spectrum.hasPhase ? Json(mapped(spectrum.values, phaseDegrees)) : Json()}});
}

std::string responseFrd(const Spectrum& spectrum, const Measurement& source)
{
    // Its levels and its time zero are in the rows now.
    Measurement record{.isSimulated = source.isSimulated, .take = source.take};
    record.take.splOffsetDb = source.take.splOffsetDb ? std::optional(0.0) : std::nullopt;
    record.take.timeZeroSeconds = 0;
    record.take.timing = spectrum.hasPhase ? source.take.timing : TimingReference::None;
    constexpr std::array timings{"with no timing reference", "using a loopback as a timing reference",
                                 "using an acoustic timing reference"};
    std::string text = "* Measurement data from Polewright\n* " + std::string(takeRecordLabel) +
                       takeRecordText({&record, 1}) + '\n';
    text += std::string("* Format: ") + timings.at(static_cast<std::size_t>(record.take.timing)) + '\n';
    if (const std::optional<double>& gateMs = source.take.gateMs)
        text += "* Gated to " + formatNumber(*gateMs) + " ms: not valid below " +
                formatNumber(lowestValidHz(*gateMs), 3) + " Hz\n";
    text += spectrum.hasPhase ? "* Freq(Hz) SPL(dB) Phase(degrees)\n" : "* Freq(Hz) SPL(dB)\n";
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        text += formatFixed(spectrum.frequenciesHz[i], 6) + ' ' +
                formatFixed(std::max(gainToDb(spectrum.values[i]), -400.0), 4);
        text += (spectrum.hasPhase ? ' ' + formatFixed(phaseDegrees(spectrum.values[i]), 4) : "") + '\n';
    }
    return text;
}

} // namespace polewright
