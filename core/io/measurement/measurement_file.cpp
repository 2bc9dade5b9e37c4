#include "core/io/measurement/measurement_file.h"

#include "core/base/expects.h"
#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/files.h"
#include "core/io/import/java_stream.h"
#include "core/io/import/pir_file.h"
#include "core/io/import/rew_file.h"
#include "core/io/import/sofa_file.h"
#include "core/io/import/text_readers.h"
#include "core/io/measurement/response_text.h"
#include "core/io/measurement/take_record.h"
#include "core/io/sound/sound_file.h"
#include "core/io/text_file.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/time/sustain.h"

#include <algorithm>
#include <map>

namespace polewright {
namespace {

SoundFile readAudibleChannels(const std::filesystem::path& path, const std::vector<int>& channels,
                              const ReadOptions& options = {})
{
    SoundFile sound = readSoundFile(path, channels, options);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (peakValue(sound.channels[i].samples) < limits::faintestPeak)
            throw Error(
                "%1 is silent in channel %2. Choose another channel. If a recording holds only zeros, the "
                "recorder most likely lacked the microphone permission: allow it, and record again.",
                path, channels[i]);
    }
    return sound;
}

/// From a line such as "Sens Factor =-.86dB, SERNO: 7000001".
std::optional<double> readSensFactorDb(const std::filesystem::path& path)
{
    const std::string head = toLowerAscii(withPlainSigns(readTextFile(path).substr(0, 4096)));
    const std::size_t start = head.find('=', head.find("sens"));
    if (start == std::string::npos)
        return std::nullopt;
    const std::optional<double> factorDb =
        numberWithEitherMark(head.substr(start + 1, head.find("db", start) - start - 1));
    return factorDb && std::abs(*factorDb) < 100 ? factorDb : std::nullopt;
}

Reading readSoundMeasurement(const std::filesystem::path& path, const ReadOptions& options)
{
    const double number = options.curve.empty() ? options.channel : parseNumber(options.curve).value_or(0);
    if (!Band{1, limits::channels}.contains(number))
        throw Error("%1 is a sound file, whose channels have no names. Choose one by its number.", path);
    const auto channel = static_cast<int>(number);
    SoundFile sound = readAudibleChannels(path, {channel}, options);
    Reading reading{.measurement = {.data = std::move(sound.channels.front())},
                    .kind = options.rawFormat.empty() ? translatable("an impulse response in a sound file")
                                                      : translatable("an impulse response as raw samples"),
                    .curves = std::vector<std::string>(sound.allChannels),
                    .curve = static_cast<std::size_t>(channel - 1),
                    .doubts = sound.doubts};
    if (!sound.takeRecord.empty())
        applyTakeRecord(reading.measurement, sound.takeRecord, channel, path);
    else if (!options.isImpulseResponse && isSustained(std::get<Signal>(reading.measurement.data)))
        throw SoundIsRecording(
            "%1 does not die away like an impulse response: it is a sweep, its recording, music or noise. "
            "Give a sweep's recording to deconvolve, or open it under Measure with another player as the "
            "output. "
            "If it is an impulse response, give --impulse-response.",
            path);
    return reading;
}

/// Those that have no published layout are known by their endings.
void requireNoForeignFormat(const std::filesystem::path& path)
{
    static const std::map<std::string, const char*> programs{
        {".mls", "CLIO"}, {".sin", "CLIO"}, {".crp", "CLIO"}, {".tim", "MLSSA"}, {".frq", "MLSSA"}};
    const std::string ending = endingOf(path);
    if (programs.contains(ending))
        throw Error("%1 is in the format of %2, which cannot be read. There, export it as text, or its "
                    "impulse response as WAV.",
                    path, programs.at(ending));
    if (ending == ".liveproject")
        throw Error(
            "%1 is a project of Dirac Live, which cannot be read and exports no measurements. Measure again "
            "here. Its target can be saved there as a .targetcurve file.",
            path);
}

/// A WAV that was cut within its first bytes has nothing but letters.
bool holdsTable(const std::filesystem::path& path)
{
    return isTextFile(path) && (std::filesystem::file_size(path) > 8 || endingOf(path) != ".wav");
}

} // namespace

Reading readMeasurementFile(const std::filesystem::path& path, const ReadOptions& options)
{
    if (isSofaPath(path))
        return readSofaDirection(path, options);
    std::ifstream stream = openForReading(path);
    const std::string signature = options.rawFormat.empty() ? readUpTo(stream, 4) : "";
    if (options.rawFormat.empty() && !holdsTable(path))
        requireNoForeignFormat(path);
    if (signature == "PK\3\4")
        throw Error("%1 is a zip archive, such as a project or a workbook. Open a project by a name that "
                    "ends in .pwproj, and save a workbook as CSV.",
                    path);
    if (signature.starts_with(javaSignature)) {
        Reading reading = readRewFile(path, options);
        if (reading.measurement.isImpedance)
            throw Error("%1 holds an impedance, in ohms. Give the frequency response, such as a .frd file.",
                        path);
        return reading;
    }
    Reading reading;
    if (signature == pirSignature)
        reading = readPirFile(path, options);
    else if (options.rawFormat.empty() && holdsTable(path))
        reading = readMeasurementText(readTextFile(path), options, path);
    else
        reading = readSoundMeasurement(path, options);
    reading.measurement.name = asValidUtf8(toUtf8(path.filename()));
    if (const std::string& name = reading.curves.at(reading.curve);
        !name.empty() && reading.curves.size() > 1 && (!options.curve.empty() || options.channel > 1))
        reading.measurement.name += " (" + excerpt(name) + ')';
    return reading;
}

Measurement readMeasurement(const std::filesystem::path& path, int channel)
{
    return readMeasurementFile(path, {.channel = channel}).measurement;
}

Signal readSound(const std::filesystem::path& path, int channel)
{
    return std::move(readSounds(path, {channel}).front());
}

std::vector<Signal> readSounds(const std::filesystem::path& path, const std::vector<int>& channels)
{
    return readAudibleChannels(path, channels).channels;
}

Reading readCurveFile(const std::filesystem::path& path, const ReadOptions& options)
{
    if (!holdsTable(path))
        throw Error("%1 is not text. Give a frequency response as text.", path);
    Reading reading = readMeasurementFile(path, options);
    if (reading.measurement.impulseResponse() != nullptr)
        throw Error("%1 holds an impulse response. Give a frequency response as text.", path);
    return reading;
}

Reading readCurveBeside(const std::filesystem::path& path, const std::string& curve,
                        const ReadOptions& others)
{
    try {
        return readCurveFile(path, {.curve = curve});
    } catch (const AmbiguousFile&) {
        return readCurveFile(
            path, {.curve = curve, .decimalMark = others.decimalMark, .hertzPerUnit = others.hertzPerUnit});
    }
}

Calibration readCalibration(const std::filesystem::path& path, const ReadOptions& others)
{
    Measurement curve = readCurveBeside(path, {}, others).measurement;
    Calibration calibration{curve.name, std::get<Spectrum>(std::move(curve.data)), readSensFactorDb(path)};
    const std::vector<double> levelsDb = calibration.response.levelsDb();
    if (2 * std::ranges::count_if(levelsDb, [](double levelDb) { return levelDb > 30; }) >
        std::ssize(levelsDb))
        throw Error("%1 is no microphone calibration: most of its levels are above 30 dB. Give the file that "
                    "came with the microphone.",
                    path);
    return calibration;
}

void writeImpulseResponses(const std::filesystem::path& path, std::span<const Measurement> channels)
{
    expects([&] { return std::ranges::all_of(channels, &Measurement::impulseResponse); });
    writeWav(path, mapped(channels, [](const Measurement& channel) { return *channel.impulseResponse(); }),
             SampleFormat::Float32,
             std::ranges::any_of(channels, &Measurement::isSimulated) ? "Simulated by Polewright" : "",
             takeRecordText(channels, true));
}

void writeFrequencyResponse(const std::filesystem::path& path, Measurement measurement)
{
    expects(measurement.impulseResponse() == nullptr);
    const std::string rows = responseCsv(analyse(std::span(&measurement, 1), {}));
    if (measurement.take.splOffsetDb)
        measurement.take.splOffsetDb = 0; // It is in the rows now.
    writeWholeFile(path, "# " + std::string(takeRecordLabel) + takeRecordText(std::span(&measurement, 1)) +
                             '\n' + rows);
}

} // namespace polewright
