#include "core/io/measurement_file.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/response_table.h"
#include "core/io/sound_file.h"
#include "core/io/text_file.h"

namespace polewright {
namespace {

constexpr const char* simulatedComment = "Simulated by Polewright";

SoundChannel readAudibleChannel(const std::filesystem::path& path, int channel)
{
    SoundChannel sound = readSoundChannel(path, channel);
    if (peakValue(sound.signal.samples) < 1e-30)
        throw Error(
            "%1 is silent in channel %2. Choose another channel, or check the microphone and measure again.",
            path, channel);
    return sound;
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
    const std::string name = asValidUtf8(toUtf8(path.filename()));
    if (!holdsTable(path)) {
        SoundChannel sound = readAudibleChannel(path, channel);
        return {name, std::move(sound.signal), sound.comment == simulatedComment};
    }
    if (channel != 1)
        throw Error("%1 is a table, of which only the first curve is read. Choose channel 1.", path);
    return {name, readResponseTable(path)};
}

Signal readSound(const std::filesystem::path& path, int channel)
{
    return readAudibleChannel(path, channel).signal;
}

Spectrum readCurve(const std::filesystem::path& path)
{
    if (!holdsTable(path))
        throw Error("%1 is not text. Give a table of frequencies and levels.", path);
    return readResponseTable(path);
}

Calibration readCalibration(const std::filesystem::path& path)
{
    Calibration calibration{asValidUtf8(toUtf8(path.filename())), readCurve(path)};
    const std::vector<double> levelsDb = calibration.response.levelsDb();
    if (std::ranges::min(levelsDb) > 30) {
        throw Error("%1 is no microphone calibration: all its levels are above %2 dB. Give the file that "
                    "came with the microphone.",
                    path, std::floor(std::ranges::min(levelsDb)));
    }
    return calibration;
}

void writeImpulseResponse(const std::filesystem::path& path, const ImpulseResponse& response,
                          bool isSimulated)
{
    writeWav(path, response, SampleFormat::Float32, isSimulated ? simulatedComment : "");
}

} // namespace polewright
