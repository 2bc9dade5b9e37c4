#include "core/design/bass/bass_doubts.h"

#include "core/base/text.h"
#include "core/design/system/signal_flow.h"

namespace polewright {
namespace {

constexpr double silentBelowDb = 25;

std::span<const Complex> bassAt(const SeatSounds& sounds, std::size_t place, std::size_t seat)
{
    const auto placeOf = [&](double hz) {
        return std::ranges::lower_bound(sounds.frequenciesHz, hz) - sounds.frequenciesHz.begin();
    };
    return std::span(sounds.byOutput[place][seat]).subspan(placeOf(25), placeOf(120) - placeOf(25));
}

Complex innerProduct(std::span<const Complex> first, std::span<const Complex> second)
{
    Complex sum;
    for (std::size_t i = 0; i < first.size(); ++i)
        sum += first[i] * std::conj(second[i]);
    return sum;
}

/// How far it lies below the loudest output there.
double bassShortfallDb(const SeatSounds& sounds, std::size_t place, std::size_t seat)
{
    const auto levelDb = [&](std::size_t of) {
        return powerToDb(innerProduct(bassAt(sounds, of, seat), bassAt(sounds, of, seat)).real());
    };
    double loudestDb = levelDb(place);
    for (std::size_t other = 0; other < sounds.byOutput.size(); ++other)
        loudestDb = std::max(loudestDb, levelDb(other));
    return loudestDb - levelDb(place);
}

/// Two places in a room never give the same response to within 3%, but one file given twice does.
bool measureAlike(const SeatSounds& sounds, std::size_t first, std::size_t second, std::size_t seat)
{
    const auto one = bassAt(sounds, first, seat);
    const auto other = bassAt(sounds, second, seat);
    return std::norm(innerProduct(one, other)) >
           0.999 * innerProduct(one, one).real() * innerProduct(other, other).real();
}

} // namespace

double resolutionHzOf(const Measurement& measurement)
{
    if (const ImpulseResponse* response = measurement.impulseResponse())
        return response->sampleRateHz / static_cast<double>(response->samples.size());
    const std::vector<double>& rowsHz = std::get<Spectrum>(measurement.data).frequenciesHz;
    const auto above = std::lower_bound(rowsHz.begin() + 1, rowsHz.end() - 1, 40.0);
    return *above - *(above - 1);
}

double bassResolutionHz(const System& system)
{
    double resolutionHz = 0;
    for (const Output& output : system.outputs) {
        for (const auto& measurement : output.measurements) {
            if (measurement->weight > 0 && passbandOf(system, output).lowHz < highestBassHz)
                resolutionHz = std::max(resolutionHz, resolutionHzOf(*measurement));
        }
    }
    return resolutionHz;
}

std::vector<std::size_t> silentSubwoofers(const System& system, const SeatSounds& sounds)
{
    std::vector<std::size_t> silent = system.subwoofers();
    for (std::size_t seat = 0; seat < sounds.seats.size(); ++seat)
        std::erase_if(
            silent, [&](std::size_t place) { return bassShortfallDb(sounds, place, seat) < silentBelowDb; });
    return silent;
}

std::vector<Message> doubtsAboutSubwoofers(const System& system, const SeatSounds& sounds)
{
    std::vector<Message> doubts;
    const std::vector<std::size_t> silent = silentSubwoofers(system, sounds);
    const std::vector<std::size_t> subwoofers = system.subwoofers();
    for (const std::size_t place : subwoofers) {
        const std::string name = excerpt(system.outputs[place].name);
        if (std::ranges::count(silent, place) > 0) {
            doubts.emplace_back(
                "%1 is nearly silent, %2 dB below the other bass, so it was not equalized or turned "
                "up. Check its power, its cable and its volume, and measure it again.",
                name, std::round(bassShortfallDb(sounds, place, 0)));
            continue;
        }
        for (std::size_t seat = 0; seat < sounds.seats.size(); ++seat) {
            if (bassShortfallDb(sounds, place, seat) >= silentBelowDb)
                doubts.emplace_back("%1 is nearly silent at the seat %2. Measure it there again.", name,
                                    excerpt(sounds.seats[seat]));
            for (const std::size_t other : subwoofers) {
                if (other < place && measureAlike(sounds, place, other, seat))
                    doubts.emplace_back(
                        "%1 measures like %2 at the seat %3. Unless they stand together, check that "
                        "each was measured by itself, and that no file is given twice.",
                        name, excerpt(system.outputs[other].name), excerpt(sounds.seats[seat]));
            }
        }
    }
    return doubts;
}

} // namespace polewright
