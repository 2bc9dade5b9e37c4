#include "core/io/import/pir_file.h"

#include "core/base/limits.h"
#include "core/base/little_endian.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/files.h"

#include <bit>

namespace polewright {

Reading readPirFile(const std::filesystem::path& path, const ReadOptions& options)
{
    constexpr std::size_t headerBytes = 80;
    constexpr std::size_t longestText = 1 << 20;
    std::ifstream stream = openForReading(path);
    const std::string header = readUpTo(stream, headerBytes);
    const std::size_t textBytes = std::min<std::size_t>(littleEndianAt(header, 8), longestText);
    const double rateHz = littleEndianAt(header, 24);
    const std::size_t frames = littleEndianAt(header, 28);
    if (header.size() == headerBytes && !limits::isSampleRate(rateHz))
        throw Error(
            "%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Save it again in ARTA.", path,
            rateHz, limits::lowestRateHz, limits::highestRateHz);
    if (frames > limits::frames)
        throw Error("%1 claims %2 frames, more than the limit of %3. Save a shorter response.", path, frames,
                    limits::frames);
    const std::string body =
        readUpTo(stream, std::min<std::uintmax_t>(4 * frames + textBytes, std::filesystem::file_size(path)));
    if (body.size() < 4 || (body.size() < 4 * frames && !options.ignoresLength))
        throw Error("%1 is cut off: it ends after %2 of its %3 frames. Copy it again.", path, body.size() / 4,
                    frames);

    // Readers differ on whether the text comes before the samples or after them.
    const auto isText = [](std::string_view bytes) {
        return std::ranges::all_of(bytes.substr(0, bytes.size() - 1),
                                   [](unsigned char c) { return c >= '\t' && c < 127; });
    };
    const std::string_view all = body;
    const bool hasText = textBytes > 0 && all.size() == 4 * frames + textBytes;
    const bool isTextFirst = hasText && isText(all.substr(0, textBytes)) && !isText(all.substr(4 * frames));
    const std::string_view data = all.substr(isTextFirst ? textBytes : 0, 4 * frames);
    ImpulseResponse response{std::vector<double>(data.size() / 4), rateHz};
    for (std::size_t n = 0; n < response.samples.size(); ++n) {
        response.samples[n] = std::bit_cast<float>(littleEndianAt(data, 4 * n));
        if (!std::isfinite(response.samples[n]) || std::abs(response.samples[n]) >= limits::largestSample)
            throw Error("%1, frame %2: the sample is not a finite number. Save the file again.", path, n + 1);
    }
    if (peakValue(response.samples) < limits::faintestPeak)
        throw Error("%1 is silent. Measure it again.", path);

    Reading reading{.measurement = {.data = std::move(response)},
                    .kind = translatable("an impulse response from ARTA"),
                    .curves = {""}};
    reading.choose(options, path);
    if (hasText) {
        const std::string_view text = all.substr(isTextFirst ? 0 : 4 * frames, textBytes);
        reading.measurement.take.notes = asValidUtf8(trim(text.substr(0, text.find('\0'))));
    }
    if (littleEndianAt(header, 40) == 0)
        reading.doubts.emplace_back("ARTA marks it as a recorded signal, and not as an impulse response.");
    return reading;
}

} // namespace polewright
