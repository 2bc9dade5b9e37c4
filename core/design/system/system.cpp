#include "core/design/system/system.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

namespace polewright {

std::span<const RoleTraits> roles()
{
    static constexpr std::array table{
        RoleTraits{"main", translatable("Main"), translatable("Main loudspeakers"), nullptr, {10, 22'000}},
        RoleTraits{
            "subwoofer", translatable("Subwoofer"), translatable("Subwoofers"), "subwoofer", {10, 500}},
        RoleTraits{"woofer", translatable("Woofer"), translatable("Woofers"), "speaker", {10, 12'000}},
        RoleTraits{"midrange", translatable("Midrange"), translatable("Midranges"), "speaker", {100, 16'000}},
        RoleTraits{"tweeter", translatable("Tweeter"), translatable("Tweeters"), "speaker", {1000, 22'000}}};
    return table;
}

const RoleTraits& traitsOf(Role role)
{
    return roles()[static_cast<std::size_t>(role)];
}

int Output::deviceChannel() const
{
    return channel > 0 || measurements.empty() ? channel : measurements.front()->take.outputChannel;
}

Band Output::measuringBand() const
{
    Band band = sweepBand.value_or(traitsOf(role).sweepBand);
    if (safeFromHz)
        band.lowHz = sweepBand || role == Role::Main ? std::max(band.lowHz, *safeFromHz) : *safeFromHz;
    else if (role == Role::Tweeter) // Only a safe band lets it go lower.
        band.lowHz = std::max(band.lowHz, traitsOf(role).sweepBand.lowHz);
    return band;
}

const Measurement* Output::measurementAt(std::string_view seat) const
{
    const auto found = std::ranges::find(measurements, seat, &Measurement::name);
    return found == measurements.end() ? nullptr : found->get();
}

std::vector<Measurement> Output::copyMeasurements() const
{
    return mapped(measurements, [](const auto& measurement) { return *measurement; });
}

bool Output::seemsToBeSubwoofer() const
{
    if (role != Role::Main || !plays.empty() || measurements.empty())
        return role == Role::Subwoofer;
    const Measurement& first = *measurements.front();
    const auto* spectrum = std::get_if<Spectrum>(&first.data);
    const Band band = first.take.band.value_or(spectrum != nullptr ? spectrum->range() : Band{20, 20'000});
    return band.highHz < 1100 || positionSuggestedBy(name) == SpeakerPosition::LFE;
}

Output outputOf(std::string name, std::vector<Measurement> measurements)
{
    Output output{std::move(name)};
    for (Measurement& measurement : measurements)
        output.measurements.push_back(std::make_shared<const Measurement>(std::move(measurement)));
    return output;
}

System System::of(std::vector<Output> outputs)
{
    System system;
    for (Output& output : outputs)
        system.add(std::move(output));
    return system;
}

std::vector<std::size_t> System::subwoofers() const
{
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < outputs.size(); ++place) {
        if (outputs[place].role == Role::Subwoofer)
            places.push_back(place);
    }
    return places;
}

bool System::hasSettingsPerOutput() const
{
    return isDescribed() ||
           std::ranges::any_of(outputs, [](const Output& own) { return own.settings != OutputSettings(); });
}

System System::withoutLabels() const
{
    System bare = *this;
    for (Output& own : bare.outputs) {
        own.name.clear();
        own.sweepBand.reset();
        own.sweepLevelDbfs.reset();
    }
    return bare;
}

Output& System::add(Output output)
{
    output.id = outputs.empty() ? 1 : std::ranges::max_element(outputs, {}, &Output::id)->id + 1;
    return outputs.emplace_back(std::move(output));
}

void System::addSeat()
{
    const Seat last = seats.empty() ? Seat() : seats.back();
    const Seat before = seats.size() > 1 ? seats[seats.size() - 2] : last;
    const double lastDeg = last.angleDeg.value_or(0);
    const double stepDeg = lastDeg > before.angleDeg.value_or(0) && last.isVertical == before.isVertical
                               ? lastDeg - before.angleDeg.value_or(0)
                               : 15;
    for (std::size_t step = 1;; ++step) {
        const Seat seat = isMeasuredAtAngles()
                              ? seatAtAngle(lastDeg + stepDeg * static_cast<double>(step), last.isVertical)
                              : Seat{Message("Seat %1", seats.size() + step).text()};
        if (std::ranges::count(seats, seat.name, &Seat::name) == 0) {
            seats.push_back(seat);
            return;
        }
    }
}

void System::link(OutputId id, OutputId holder)
{
    const OutputId before = output(id).linkedTo;
    const OutputSettings shared = output(before != 0 ? before : id).settings;
    for (Output& own : outputs) {
        if (own.linkedTo == id || own.id == id) {
            own.linkedTo = 0;
            own.settings = shared;
        }
    }
    if (holder != 0) {
        output(id).linkedTo = holder;
        output(id).settings = {};
    }
}

void System::remove(OutputId id)
{
    link(id, 0);
    std::erase_if(outputs, [id](const Output& own) { return own.id == id; });
    for (Crossover& crossover : crossovers) {
        std::erase(crossover.low, id);
        std::erase(crossover.high, id);
    }
    // A high-pass stays when its partner goes: it may be all that protects a driver.
    std::erase_if(crossovers, [](const Crossover& crossover) { return crossover.high.empty(); });
    std::erase_if(together, [id](const Together& own) { return std::ranges::count(own.outputs, id) > 0; });
}

std::size_t System::placeOf(OutputId id) const
{
    return std::ranges::find(outputs, id, &Output::id) - outputs.begin();
}

const Output* System::outputNamed(std::string_view name) const
{
    const auto found = std::ranges::find(outputs, name, &Output::name);
    return found == outputs.end() ? nullptr : &*found;
}

void System::setMeasurement(OutputId id, Measurement measurement)
{
    const auto seatOf = [this](const std::string& name) {
        return std::ranges::find(seats, name, &Seat::name);
    };
    // A polar measurement is designed on its axis.
    if (const auto seat = seatOf(measurement.name); seat != seats.end() && seat->angleDeg)
        measurement.weight = seat == seats.begin() ? 1 : 0;
    for (const Output& other : outputs) {
        const Measurement* old = other.measurementAt(measurement.name);
        if (old != nullptr && (other.id == id || isDescribed()))
            measurement.weight = old->weight;
    }
    auto& own = output(id).measurements;
    const auto old = std::ranges::find(own, measurement.name, &Measurement::name);
    if (old != own.end()) {
        measurement.id = (*old)->id;
        if (!measurement.gate && measurement.impulseResponse() != nullptr)
            measurement.gate = (*old)->gate;
    }
    (old != own.end() ? *old : own.emplace_back()) =
        std::make_shared<const Measurement>(std::move(measurement));
    std::ranges::stable_sort(own, {}, [&](const auto& each) { return seatOf(each->name); });
}

void System::assign(OutputId id, std::vector<Measurement> measurements)
{
    output(id).measurements.clear();
    for (std::size_t seat = 0; seat < measurements.size(); ++seat) {
        if (seat == seats.size())
            addSeat();
        measurements[seat].name = seats[seat].name;
        setMeasurement(id, std::move(measurements[seat]));
    }
}

std::size_t System::measurementCount() const
{
    std::size_t count = 0;
    for (const Output& own : outputs)
        count += own.measurements.size();
    return count;
}

System System::inChannelOrder() const
{
    System ordered = *this;
    if (std::ranges::count(outputs, 0, &Output::deviceChannel) == 0)
        std::ranges::stable_sort(ordered.outputs, {}, &Output::deviceChannel);
    return ordered;
}

Seat seatAtAngle(double angleDeg, bool isVertical)
{
    return {formatNumber(angleDeg + 0.0) + (isVertical ? "° V" : "°"), angleDeg, isVertical};
}

} // namespace polewright
