#include "core/io/project/measurement_entries.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/measurement/take_json.h"
#include "core/io/measurement/take_record.h"
#include "core/io/option_json.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "core/signal/time/gate_options.h"

namespace polewright {
namespace {

constexpr std::string_view exactTableHeading = "frequency_hz,level_db,phase_deg,real,imaginary";

std::filesystem::path shownEntryName(const std::string& name)
{
    return pathFromUtf8(asValidUtf8(name.substr(0, 200)));
}

} // namespace

std::string measurementEntryBytes(const Measurement& measurement)
{
    const ImpulseResponse* response = measurement.impulseResponse();
    if (response == nullptr)
        return exactTableText(std::get<Spectrum>(measurement.data));
    const bool fitsFloats = std::ranges::all_of(response->samples, [](double sample) {
        return std::abs(sample) < limits::largestSample && static_cast<float>(sample) == sample;
    });
    return wavBytes(pathFromUtf8(measurement.name), {response, 1},
                    fitsFloats ? SampleFormat::Float32 : SampleFormat::Float64, {},
                    takeRecordText({&measurement, 1}));
}

Measurement measurementFromEntry(std::string bytes, const std::string& entryName)
{
    if (!entryName.ends_with(".wav"))
        return {.data = parseExactTable(bytes, entryName)};
    SoundFile sound = parseSoundFile(std::move(bytes), shownEntryName(entryName), {1});
    if (peakValue(sound.channels.front().samples) < limits::faintestPeak)
        throw Error("%1 is silent.", shownEntryName(entryName));
    Measurement measurement{.data = std::move(sound.channels.front())};
    if (!sound.takeRecord.empty())
        applyTakeRecord(measurement, sound.takeRecord, 1, shownEntryName(entryName));
    return measurement;
}

std::string exactTableText(const Spectrum& spectrum)
{
    std::string text = std::string(exactTableHeading) + '\n';
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        const Complex value = spectrum.values[i];
        text += join({formatShortest(spectrum.frequenciesHz[i]), formatFixed(gainToDb(value), 4),
                      spectrum.hasPhase ? formatFixed(std::arg(value) * 180 / pi, 4) : "",
                      formatShortest(value.real()), formatShortest(value.imag())},
                     ",");
        text += '\n';
    }
    return text;
}

Spectrum parseExactTable(std::string_view text, const std::string& entryName)
{
    const std::vector<std::string_view> lines = split(trim(text), '\n');
    if (lines.size() < 3 || trim(lines.front()) != exactTableHeading)
        throw Error("%1 is not a table with the columns %2.", shownEntryName(entryName), exactTableHeading);
    Spectrum spectrum{.hasPhase = true};
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const std::vector<std::string_view> cells = split(trim(lines[i]), ',');
        const auto numberAt = [&](std::size_t column) {
            return cells.size() == 5 ? parseNumber(cells[column]).value_or(NAN) : NAN;
        };
        const double frequencyHz = numberAt(0);
        const Complex value(numberAt(3), numberAt(4));
        const bool isSound = Band{1e-4, 1e11}.contains(frequencyHz) && std::abs(value) < 1e100 &&
                             (i == 1 || frequencyHz > spectrum.frequenciesHz.back());
        if (!isSound)
            throw Error("%1, line %2: this is not a row of finite numbers at a rising frequency.",
                        shownEntryName(entryName), i + 1);
        spectrum.frequenciesHz.push_back(frequencyHz);
        spectrum.values.push_back(value);
        spectrum.hasPhase = spectrum.hasPhase && !cells[2].empty();
    }
    return spectrum;
}

Json positionJson(const Measurement& measurement)
{
    Json json{{"name", measurement.name},           {"file", ""},
              {"weight", measurement.weight},       {"simulated", measurement.isSimulated},
              {"take", takeJson(measurement.take)}, {"quality", storedQualityJson(measurement.take.quality)}};
    if (measurement.gate)
        json["gate"] = optionsJson(gateOptions(), *measurement.gate);
    return json;
}

void applyPositionJson(Measurement& measurement, const JsonField& field)
{
    measurement.weight = field["weight"].numberIn(0, 1000);
    measurement.isSimulated = field["simulated"].json() == true;
    try {
        measurement.take = takeFromJson(field["take"].json());
    } catch (const std::exception&) {
        field.fail(Message("the take is damaged"));
    }
    measurement.take.quality = storedQuality(field["quality"]);
    measurement.gate.reset();
    if (field.has("gate") && measurement.impulseResponse() != nullptr)
        measurement.gate = optionsFromJson(gateOptions(), field["gate"]);
}

} // namespace polewright
