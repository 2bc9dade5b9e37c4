#include "core/base/date.h"

namespace polewright {

std::string isoDate(std::chrono::sys_seconds moment)
{
    using namespace std::chrono;
    const year_month_day date(floor<days>(moment));
    const hh_mm_ss time(moment - floor<days>(moment));
    const auto padded = [](auto number) { return (number < 10 ? "0" : "") + std::to_string(number); };
    return padded(static_cast<int>(date.year())) + '-' + padded(static_cast<unsigned>(date.month())) + '-' +
           padded(static_cast<unsigned>(date.day())) + 'T' + padded(time.hours().count()) + ':' +
           padded(time.minutes().count()) + ':' + padded(time.seconds().count()) + 'Z';
}

} // namespace polewright
