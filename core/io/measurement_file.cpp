#include "core/io/measurement_file.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/files.h"
#include "core/io/response_table.h"
#include "core/io/sound_file.h"
#include "core/io/take_record.h"
#include "core/io/text_file.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr std::string_view takeComment = "# Polewright take: ";

SoundFile readAudibleChannels(const std::filesystem::path& path, const std::vector<int>& channels)
{
    SoundFile sound = readSoundFile(path, channels);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (peakValue(sound.channels[i].samples) < 1e-30)
            throw Error(
                "%1 is silent in channel %2. Choose another channel. If a recording holds only zeros, the "
                "recorder most likely lacked the microphone permission: allow it, and record again.",
                path, channels[i]);
    }
    return sound;
}

/// The rest of the line after the words, if a table's head holds them in any letter case.
std::optional<std::string> headTextAfter(std::string_view words, const std::filesystem::path& path)
{
    const std::string head = readTextFile(path).substr(0, std::size_t{1} << 20);
    const std::size_t found = toLowerAscii(head).find(toLowerAscii(words));
    if (found == std::string::npos)
        return std::nullopt;
    return head.substr(found + words.size(), head.find('\n', found) - found - words.size());
}

/// From a line such as "Sens Factor =-.86dB, SERNO: 7000001".
std::optional<double> readSensFactorDb(const std::filesystem::path& path)
{
    std::string text = toLowerAscii(headTextAfter("Sens Factor", path).value_or(""));
    text = text.substr(0, text.find("db"));
    std::ranges::replace(text, ',', '.');
    const std::optional<double> factorDb = parseNumber(trim(text.substr(text.find('=') + 1)));
    return factorDb && std::abs(*factorDb) < 100 ? factorDb : std::nullopt;
}

/// As REW tells it in a table's head.
TimingReference readTimingReference(const std::filesystem::path& path)
{
    const std::string rest = toLowerAscii(headTextAfter("dBFS using ", path).value_or(""));
    if (!contains(rest, "timing reference"))
        return TimingReference::None;
    return contains(rest, "loopback") ? TimingReference::Loopback : TimingReference::Acoustic;
}

/// A WAV that was cut within its first bytes has nothing but letters.
bool holdsTable(const std::filesystem::path& path)
{
    return isTextFile(path) &&
           (std::filesystem::file_size(path) > 8 || toLowerAscii(toUtf8(path.extension())) != ".wav");
}

} // namespace

Measurement readMeasurement(const std::filesystem::path& path, int channel)
{
    Measurement measurement{asValidUtf8(toUtf8(path.filename()))};
    std::string takeRecord;
    if (!holdsTable(path)) {
        SoundFile sound = readAudibleChannels(path, {channel});
        measurement.data = std::move(sound.channels.front());
        takeRecord = sound.takeRecord;
    } else if (channel == 1) {
        measurement.data = readResponseTable(path);
        measurement.take.timing = readTimingReference(path);
        takeRecord = headTextAfter(takeComment, path).value_or("");
    } else {
        throw Error("%1 is a table, of which only the first curve is read. Choose channel 1.", path);
    }
    if (!takeRecord.empty())
        applyTakeRecord(measurement, takeRecord, channel, path);
    return measurement;
}

Signal readSound(const std::filesystem::path& path, int channel)
{
    return std::move(readSounds(path, {channel}).front());
}

std::vector<Signal> readSounds(const std::filesystem::path& path, const std::vector<int>& channels)
{
    return readAudibleChannels(path, channels).channels;
}

Spectrum readCurve(const std::filesystem::path& path)
{
    if (!holdsTable(path))
        throw Error("%1 is not text. Give a table of frequencies and levels.", path);
    return readResponseTable(path);
}

Calibration readCalibration(const std::filesystem::path& path)
{
    Calibration calibration{asValidUtf8(toUtf8(path.filename())), readCurve(path), readSensFactorDb(path)};
    const std::vector<double> levelsDb = calibration.response.levelsDb();
    if (std::ranges::min(levelsDb) > 30) {
        throw Error("%1 is no microphone calibration: all its levels are above %2 dB. Give the file that "
                    "came with the microphone.",
                    path, std::floor(std::ranges::min(levelsDb)));
    }
    return calibration;
}

void writeImpulseResponses(const std::filesystem::path& path, std::span<const Measurement> channels)
{
    writeWav(path, mapped(channels, [](const Measurement& channel) { return *channel.impulseResponse(); }),
             SampleFormat::Float32,
             std::ranges::any_of(channels, &Measurement::isSimulated) ? "Simulated by Polewright" : "",
             takeRecordText(channels));
}

void writeTable(const std::filesystem::path& path, Measurement table)
{
    const std::string rows = responseCsv(analyse(std::span(&table, 1), {}));
    if (table.take.splOffsetDb)
        table.take.splOffsetDb = 0; // It is in the rows now.
    writeWholeFile(path, std::string(takeComment) + takeRecordText(std::span(&table, 1)) + '\n' + rows);
}

} // namespace polewright
