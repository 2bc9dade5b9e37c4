#include "core/design/drivers/directivity.h"

#include "core/base/parallel_for.h"
#include "core/design/system/output_settings.h"
#include "core/signal/curve.h"

#include <functional>
#include <map>

namespace polewright {
namespace {

class PowerAverage {
public:
    void add(std::span<const double> levelsDb, double weight = 1)
    {
        m_powers.resize(std::max(m_powers.size(), levelsDb.size()));
        for (std::size_t i = 0; i < levelsDb.size(); ++i)
            m_powers[i] += weight * dbToPower(levelsDb[i]);
        m_weight += levelsDb.empty() ? 0 : weight;
    }

    /// Every ten degrees of a stretch, as far as the orbit reaches.
    PowerAverage& add(const Orbit& orbit, int fromDeg, int toDeg)
    {
        for (int angleDeg = fromDeg; angleDeg <= toDeg; angleDeg += 10) {
            if (orbit.reachDeg().clamp(angleDeg) == angleDeg)
                add(orbit.levelsDbAt(angleDeg));
        }
        return *this;
    }

    /// Empty if nothing was added.
    [[nodiscard]] std::vector<double> levelsDb() const
    {
        return mapped(m_powers, [&](double power) { return powerToDb(power / m_weight); });
    }

private:
    std::vector<double> m_powers;
    double m_weight = 0;
};

/// Of one of the angles that divide a half circle into so many steps.
double clenshawCurtisWeight(double angleRad, long steps)
{
    double sum = 1;
    for (long j = 1; 2 * j <= steps; ++j)
        sum -= (2 * j < steps ? 2 : 1) * std::cos(2 * static_cast<double>(j) * angleRad) /
               static_cast<double>(4 * j * j - 1);
    return 2 * sum / static_cast<double>(steps);
}

/// Each angle stands for its ring of the sphere. Even steps get the weights of Clenshaw and Curtis, which
/// follow a narrow beam best. Others get the trapezoid rule on the sine, with Euler and Maclaurin's share for
/// the poles.
void addRings(PowerAverage& average, const Orbit& orbit)
{
    const std::span<const double> anglesDeg = orbit.anglesDeg();
    const auto stepDeg = [&](std::size_t i) { return anglesDeg[i] - anglesDeg[i - 1]; };
    bool isEven = anglesDeg.size() > 1 && std::abs(std::remainder(180, stepDeg(1))) < 1e-6;
    for (std::size_t i = 2; i < anglesDeg.size(); ++i)
        isEven = isEven && std::abs(stepDeg(i) - stepDeg(1)) < 1e-6;
    for (std::size_t i = 1; i < anglesDeg.size(); ++i) {
        const double stepRad = stepDeg(i) * pi / 180;
        for (const double angleDeg : anglesDeg.subspan(i - 1, 2)) {
            const double angleRad = std::abs(angleDeg) * pi / 180;
            const double uneven =
                std::remainder(angleDeg, 180) == 0 ? stepRad * stepRad / 6 : stepRad * std::sin(angleRad);
            average.add(orbit.levelsDbAt(angleDeg),
                        isEven ? clenshawCurtisWeight(angleRad, std::lround(pi / stepRad)) : uneven);
        }
    }
}

/// The standard takes each ten degrees for the frame between two squares on the sphere, where the true zone
/// is a ring. That gives the axis more than its share.
std::vector<double> tabulatedPowerOf(const Orbit& horizontal, const Orbit& vertical)
{
    const auto squareArea = [](int halfDeg) {
        return std::asin(std::pow(std::sin(std::clamp(halfDeg, 0, 90) * pi / 180), 2));
    };
    PowerAverage power;
    for (int angleDeg = -170; angleDeg <= 180; angleDeg += 10) {
        const int offDeg = std::min(std::abs(angleDeg), 180 - std::abs(angleDeg));
        const double weight = (squareArea(offDeg + 5) - squareArea(offDeg - 5)) * (offDeg % 90 == 0 ? 2 : 1);
        power.add(horizontal.levelsDbAt(angleDeg), weight);
        power.add(vertical.levelsDbAt(angleDeg), weight);
    }
    return power.levelsDb();
}

/// The floor, the ceiling, and the front, side and rear walls count alike.
std::vector<double> earlyReflectionsDb(const Orbit& horizontal, const Orbit& vertical)
{
    PowerAverage all;
    all.add(PowerAverage().add(vertical, -40, -20).levelsDb());
    all.add(PowerAverage().add(vertical, 40, 60).levelsDb());
    all.add(PowerAverage().add(horizontal, -30, 30).levelsDb());
    all.add(PowerAverage().add(horizontal, -80, -40).add(horizontal, 40, 80).levelsDb());
    all.add(PowerAverage().add(horizontal, -170, -90).add(horizontal, 90, 180).levelsDb());
    return all.levelsDb();
}

std::vector<double> lessDb(std::vector<double> levelsDb, std::span<const double> otherDb)
{
    std::ranges::transform(levelsDb, otherDb, levelsDb.begin(), std::minus{});
    return levelsDb;
}

} // namespace

void requireAngles(std::span<const Seat> seats)
{
    if (seats.size() < 2 || std::ranges::count(seats, std::optional(0.0), &Seat::angleDeg) == 0)
        throw Error(
            "This takes measurements by angle, on the axis and off it. Describe the system with angles in "
            "place of seats, and with one timing reference for its drivers.");
}

Directivity directivityOf(const System& system, const DesignSettings& project, const Output& output)
{
    Directivity directivity{.angles = system.seats};
    std::erase_if(directivity.angles,
                  [&](const Seat& seat) { return output.measurementAt(seat.name) == nullptr; });
    requireAngles(directivity.angles);
    const std::vector<Measurement> measurements = output.copyMeasurements();
    const AnalysisSettings window = settingsOf(system, project, output).analysis;
    directivity.band = commonRange(measurements)
                           .within({lowestValidHz(gateMsOf(measurements, window).value_or(50)), 20'000})
                           .within({20, 20'000});
    directivity.frequenciesHz = logGridHz(directivity.band, 48);
    if (directivity.frequenciesHz.size() < 2)
        throw Error("%1 shares no frequencies with the other positions. Give positions of one loudspeaker.",
                    output.name);
    directivity.levelsDb.resize(directivity.angles.size());
    parallelFor(directivity.angles.size(), [&](std::size_t i) {
        directivity.levelsDb[i] =
            smooth(windowedSpectrum({output.measurementAt(directivity.angles[i].name), 1}, window),
                   Stepwise::constant(12), directivity.frequenciesHz)
                .levelsDb();
    });
    return directivity;
}

Orbit::Orbit(const Directivity& directivity, bool isVertical) : m_directivity(directivity)
{
    std::map<double, std::size_t> places;
    std::optional<std::size_t> behind;
    for (std::size_t i = 0; i < directivity.angles.size(); ++i) {
        const double angleDeg = std::remainder(directivity.angles[i].angleDeg.value_or(0), 360);
        if (std::abs(angleDeg) == 180)
            behind = i;
        else if (angleDeg == 0 || directivity.angles[i].isVertical == isVertical)
            places.try_emplace(angleDeg + 0.0, i);
    }
    if (places.begin()->first == 0 || places.rbegin()->first == 0) {
        for (const auto& [angleDeg, place] : std::map(places))
            places.try_emplace(0 - angleDeg, place);
    }
    // The point behind it says nothing of a plane that was only measured in front.
    if (behind && places.rbegin()->first > 90)
        places.insert({{-180, *behind}, {180, *behind}});
    for (const auto& [angleDeg, place] : places) {
        m_anglesDeg.push_back(angleDeg);
        m_places.push_back(place);
    }
}

std::vector<double> Orbit::levelsDbAt(double angleDeg) const
{
    angleDeg = reachDeg().clamp(angleDeg);
    const std::size_t above = std::ranges::lower_bound(m_anglesDeg, angleDeg) - m_anglesDeg.begin();
    std::vector<double> levelsDb = m_directivity.levelsDb[m_places[above]];
    if (m_anglesDeg[above] == angleDeg)
        return levelsDb;
    const double share = (m_anglesDeg[above] - angleDeg) / (m_anglesDeg[above] - m_anglesDeg[above - 1]);
    std::ranges::transform(levelsDb, m_directivity.levelsDb[m_places[above - 1]], levelsDb.begin(),
                           [=](double ownDb, double belowDb) { return std::lerp(ownDb, belowDb, share); });
    return levelsDb;
}

Spinorama spinoramaOf(const Directivity& directivity)
{
    const Orbit across(directivity, false);
    const Orbit upright(directivity, true);
    const Orbit& horizontal = across.isMeasured() ? across : upright;
    const Orbit& vertical = upright.isMeasured() ? upright : across;
    PowerAverage power;
    addRings(power, horizontal);
    addRings(power, vertical);
    Spinorama curves{
        .onAxisDb = horizontal.levelsDbAt(0),
        .listeningWindowDb =
            PowerAverage().add(horizontal, -30, 30).add(vertical, -10, -10).add(vertical, 10, 10).levelsDb(),
        .earlyReflectionsDb = earlyReflectionsDb(horizontal, vertical),
        .soundPowerDb = horizontal.isMeasured() ? power.levelsDb() : horizontal.levelsDbAt(0),
        .hasBothPlanes = across.isMeasured() && upright.isMeasured(),
        .reachDeg = std::min({-horizontal.reachDeg().lowest, horizontal.reachDeg().highest,
                              -vertical.reachDeg().lowest, vertical.reachDeg().highest})};
    if (curves.reachDeg == 180)
        curves.tabulatedPowerDb = tabulatedPowerOf(horizontal, vertical);
    PowerAverage inRoom;
    inRoom.add(curves.listeningWindowDb, 0.12);
    inRoom.add(curves.earlyReflectionsDb, 0.44);
    inRoom.add(curves.soundPowerDb, 0.44);
    curves.inRoomDb = inRoom.levelsDb();
    curves.soundPowerIndexDb = lessDb(curves.listeningWindowDb, curves.soundPowerDb);
    curves.earlyReflectionsIndexDb = lessDb(curves.listeningWindowDb, curves.earlyReflectionsDb);
    return curves;
}

} // namespace polewright
