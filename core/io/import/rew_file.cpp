#include "core/io/import/rew_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/files.h"
#include "core/io/import/rew_measurement.h"
#include "core/signal/curve.h"

namespace polewright {

bool isRewFile(const std::filesystem::path& path)
{
    std::ifstream stream = openForReading(path);
    return readUpTo(stream, javaSignature.size()) == javaSignature;
}

Reading readRewFile(const std::filesystem::path& path, const ReadOptions& options)
{
    std::ifstream stream = openForReading(path);
    const std::uintmax_t size = std::filesystem::file_size(path);
    if (size > limits::rewFileBytes)
        throw Error("%1 is larger than the limit of %2 MB. Save fewer measurements in a file.", path,
                    limits::rewFileBytes >> 20);
    const std::string bytes = readUpTo(stream, size);
    const JavaStream java = parseJavaStream(bytes, path);
    std::vector<const JavaObject*> all = java.outermost;
    std::erase_if(all, [](const JavaObject* object) { return object->className != "roomeqwizard.MeasData"; });
    if (all.empty())
        throw Error("%1 holds no measurement of REW's, or is cut off. In REW, save the measurements again.",
                    path);
    if (all.size() > limits::channels)
        throw Error("%1 holds more than the limit of %2 values. Save fewer measurements in a file.", path,
                    limits::channels);

    Reading reading{.kind = translatable("a measurement in REW's own format"),
                    .curves = mapped(all, [](const JavaObject* own) { return rewNameOf(*own); })};
    reading.measurement = rewMeasurementOf(*all[reading.choose(options, path)], path);
    for (std::size_t i = 1; options.takesAll && i < all.size(); ++i) {
        try {
            reading.others.push_back(rewMeasurementOf(*all[i], path));
        } catch (const Error& error) {
            reading.doubts.emplace_back("%1", error.what());
        }
    }
    if (reading.measurement.name.empty())
        reading.measurement.name = asValidUtf8(toUtf8(path.filename()));
    return reading;
}

} // namespace polewright
