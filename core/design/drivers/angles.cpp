#include "core/design/drivers/angles.h"

#include "core/base/text.h"

namespace polewright {

std::vector<double> parseAngles(std::string_view text)
{
    constexpr double mostAngles = 120;
    std::string spaced(text);
    std::ranges::replace(spaced, ',', ' ');
    std::vector<double> anglesDeg;
    for (const std::string_view item : split(spaced, ' ')) {
        if (item.empty())
            continue;
        const std::vector<double> parts = parseNumberList(item, {-360, 360});
        if (parts.size() != 1 && (parts.size() != 3 || parts[1] < parts[0] || parts[2] <= 0))
            throw UsageError("\"%1\" is neither an angle nor FROM:TO:STEP, such as 0:60:15.", excerpt(item));
        const double steps = parts.size() == 1 ? 0 : std::floor((parts[1] - parts[0]) / parts[2] + 1e-9);
        if (static_cast<double>(anglesDeg.size()) + steps >= mostAngles)
            throw UsageError("The limit is %1 angles in a plane. Take wider steps.", mostAngles);
        for (int step = 0; step <= steps; ++step)
            anglesDeg.push_back(parts.front() + step * parts.back());
    }
    return anglesDeg;
}

std::string formatAngles(std::span<const Seat> seats, bool isVertical)
{
    std::vector<double> anglesDeg;
    for (const Seat& seat : seats) {
        if (seat.angleDeg && seat.isVertical == isVertical)
            anglesDeg.push_back(*seat.angleDeg);
    }
    if (isVertical && !anglesDeg.empty())
        anglesDeg.push_back(0);
    std::ranges::sort(anglesDeg);
    std::vector<std::string> items;
    for (std::size_t first = 0; first < anglesDeg.size();) {
        const auto stepDeg = [&](std::size_t i) { return anglesDeg[i + 1] - anglesDeg[i]; };
        std::size_t last = first;
        while (last + 1 < anglesDeg.size() && std::abs(stepDeg(last) - stepDeg(first)) < 1e-6)
            ++last;
        last = last > first + 1 ? last : first;
        items.push_back(
            formatNumberList(last == first ? std::vector{anglesDeg[first]}
                                           : std::vector{anglesDeg[first], anglesDeg[last], stepDeg(first)}));
        first = last + 1;
    }
    return join(items, ", ");
}

std::vector<Seat> seatsAtAngles(std::span<const double> horizontalDeg, std::span<const double> verticalDeg)
{
    std::vector seats{seatAtAngle(0)};
    const auto add = [&](double angleDeg, bool isVertical) {
        const auto isSame = [&](const Seat& seat) {
            return std::abs(std::remainder(seat.angleDeg.value_or(0) - angleDeg, 360)) < 1e-6 &&
                   (seat.isVertical == isVertical || std::remainder(angleDeg, 180) == 0);
        };
        if (std::ranges::none_of(seats, isSame))
            seats.push_back(seatAtAngle(angleDeg, isVertical));
    };
    for (const double angleDeg : horizontalDeg)
        add(angleDeg, false);
    for (const double angleDeg : verticalDeg)
        add(angleDeg, true);
    return seats;
}

} // namespace polewright
