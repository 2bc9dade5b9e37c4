#include "audio/take/take_label.h"

#include <chrono>

namespace polewright {
namespace {

std::string nowInUtc()
{
    using namespace std::chrono;
    const auto now = floor<seconds>(system_clock::now());
    const year_month_day date(floor<days>(now));
    const hh_mm_ss time(now - floor<days>(now));
    const auto padded = [](auto number) { return (number < 10 ? "0" : "") + std::to_string(number); };
    return padded(static_cast<int>(date.year())) + '-' + padded(static_cast<unsigned>(date.month())) + '-' +
           padded(static_cast<unsigned>(date.day())) + 'T' + padded(time.hours().count()) + ':' +
           padded(time.minutes().count()) + ':' + padded(time.seconds().count()) + 'Z';
}

} // namespace

void labelTake(Measurement& measurement, const Route& route, const MeasureSettings& settings,
               std::size_t microphone)
{
    measurement.isSimulated = route.input.device.isSimulated;
    TakeInfo& take = measurement.take;
    take.outputDevice = route.output ? route.output->device.label() : "";
    take.inputDevice = route.input.device.label();
    take.inputChannel = settings.inputChannels.at(microphone);
    take.date = nowInUtc();
    take.notes = settings.notes;
}

} // namespace polewright
