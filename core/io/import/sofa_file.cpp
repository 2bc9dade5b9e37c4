#include "core/io/import/sofa_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/files.h"
#include "core/signal/time/delay.h"

#include <mysofa.h>

#include <array>
#include <utility>

namespace polewright {
namespace {

std::string sofaAttribute(const MYSOFA_ATTRIBUTE* attribute, std::string_view name)
{
    for (; attribute != nullptr; attribute = attribute->next) {
        if (attribute->name != nullptr && attribute->value != nullptr && attribute->name == name)
            return attribute->value;
    }
    return {};
}

/// All straight ahead, if the file does not have one for each.
std::vector<SofaFile::Direction> directionsIn(const MYSOFA_ARRAY& positions, std::size_t count)
{
    std::vector<SofaFile::Direction> directions(count);
    const bool isCartesian = sofaAttribute(positions.attributes, "Type") == "cartesian";
    const auto rounded = [](double value) {
        return std::isfinite(value) ? std::round(100 * value) / 100 + 0.0 : 0;
    };
    for (std::size_t i = 0; positions.values != nullptr && positions.elements == 3 * count && i < count;
         ++i) {
        std::array<double, 3> at{};
        std::ranges::copy(std::span(positions.values, positions.elements).subspan(3 * i, 3), at.begin());
        if (const auto [x, y, z] = at; isCartesian)
            at = {std::atan2(y, x) * 180 / pi, std::atan2(z, std::hypot(x, y)) * 180 / pi,
                  std::hypot(x, y, z)};
        const double azimuthDeg = rounded(std::remainder(at[0], 360));
        directions[i] = {azimuthDeg == -180 ? 180 : azimuthDeg, rounded(at[1]), rounded(at[2])};
    }
    return directions;
}

} // namespace

bool isSofaPath(const std::filesystem::path& path)
{
    return endingOf(path) == ".sofa";
}

SofaFile::SofaFile(std::filesystem::path path) : m_path(std::move(path))
{
    static_cast<void>(openForReading(m_path));
    const std::uintmax_t size = std::filesystem::file_size(m_path);
    if (size > limits::rewFileBytes)
        throw Error("%1 is larger than the limit of %2 MB. Save fewer measurements in a file.", m_path,
                    limits::rewFileBytes >> 20);
    int error = 0;
    // Not from memory: there libmysofa 1.3.1 overruns its stack on a file that is cut off.
    if (MYSOFA_HRTF* loaded = mysofa_load(toUtf8(m_path).c_str(), &error))
        m_sofa.reset(loaded, mysofa_free);
    if (!m_sofa || error != 0)
        throw Error("%1 is damaged, cut off, or a SOFA file that libmysofa cannot read (its error %2). "
                    "Export the responses as WAV.",
                    m_path, error);
    const MYSOFA_HRTF& sofa = *m_sofa;
    if (sofa.DataIR.values == nullptr || sofa.N < 2 || sofa.DataIR.elements == 0 ||
        1.0 * sofa.M * sofa.R * sofa.N != sofa.DataIR.elements)
        throw Error("%1 holds no impulse responses of one emitter, but data of the type \"%2\". Export the "
                    "responses as WAV.",
                    m_path, asValidUtf8(excerpt(sofaAttribute(sofa.attributes, "DataType"))));
    if (sofa.DataSamplingRate.values == nullptr || sofa.DataSamplingRate.elements == 0 ||
        !limits::isSampleRate(*sofa.DataSamplingRate.values))
        throw Error("%1 has no sample rate from %2 to %3 Hz.", m_path, limits::lowestRateHz,
                    limits::highestRateHz);
    m_isByReceiver = sofa.M == 1 && sofa.R > 2;
    const MYSOFA_ARRAY& moved =
        sofa.SourcePosition.elements == 3 * sofa.M ? sofa.SourcePosition : sofa.ListenerPosition;
    m_directions = m_isByReceiver ? directionsIn(sofa.ReceiverPosition, sofa.R) : directionsIn(moved, sofa.M);
}

ImpulseResponse SofaFile::responseAt(std::size_t direction, int channel) const
{
    const MYSOFA_HRTF& sofa = *m_sofa;
    const std::size_t channels = m_isByReceiver ? 1 : sofa.R;
    if (std::cmp_greater(channel, channels))
        throw Error("%1 has no channel %2. Choose one from 1 to %3.", m_path, channel, channels);
    const std::size_t place = direction * channels + channel - 1;
    const double rateHz = *sofa.DataSamplingRate.values;
    const std::span delays(sofa.DataDelay.values,
                           sofa.DataDelay.values != nullptr ? sofa.DataDelay.elements : 0);
    const double delayFrames =
        delays.empty() ? 0 : delays[place % delays.size()]; // For each receiver, or each response.
    const std::span stored =
        std::span(sofa.DataIR.values, sofa.DataIR.elements).subspan(place * sofa.N, sofa.N);
    std::vector<double> samples(stored.begin(), stored.end());
    if (!Band{0, rateHz}.contains(delayFrames) ||
        !std::ranges::all_of(samples, [](double own) { return std::abs(own) < limits::largestSample; }) ||
        peakValue(samples) < limits::faintestPeak)
        throw Error("%1: direction %2 is silent or not finite. Choose another.", m_path, direction + 1);
    const double whole = std::floor(delayFrames);
    samples.insert(samples.begin(), static_cast<std::size_t>(whole), 0.0);
    return {whole == delayFrames ? samples : shifted(samples, delayFrames - whole), rateHz};
}

Reading readSofaDirection(const std::filesystem::path& path, const ReadOptions& options)
{
    const SofaFile sofa(path);
    const auto [nearest, farthest] =
        std::ranges::minmax(sofa.directions(), {}, &SofaFile::Direction::distanceMetres);
    Reading reading{.kind = translatable("an impulse response in a SOFA file")};
    for (const SofaFile::Direction& own : sofa.directions())
        reading.curves.push_back("azimuth " + formatNumber(own.azimuthDeg) + " elevation " +
                                 formatNumber(own.elevationDeg) +
                                 (farthest.distanceMetres > 1.1 * nearest.distanceMetres
                                      ? " distance " + formatNumber(own.distanceMetres)
                                      : ""));
    const auto ahead = std::ranges::min_element(sofa.directions(), {}, [](const SofaFile::Direction& own) {
        return std::hypot(own.azimuthDeg, own.elevationDeg);
    });
    reading.choose(
        {.channel = static_cast<int>(ahead - sofa.directions().begin()) + 1, .curve = options.curve}, path);
    reading.measurement = {asValidUtf8(toUtf8(path.filename())) + " (" + reading.curves[reading.curve] + ')',
                           sofa.responseAt(reading.curve, options.channel)};
    return reading;
}

} // namespace polewright
