#include "ui/model/document.h"

#include "core/signal/curve.h"

namespace polewright {

std::vector<Measurement> Loudspeaker::measurements() const
{
    return mapped(positions, [](const auto& position) { return *position; });
}

std::vector<Loudspeaker> Document::loudspeakersByOutput() const
{
    std::vector<Loudspeaker> ordered = m_loudspeakers;
    sortByOutput(ordered);
    return ordered;
}

const Loudspeaker* Document::current() const
{
    return m_loudspeakers.empty() ? nullptr : &m_loudspeakers[m_current];
}

QString Document::unusedName(const QString& name) const
{
    QString candidate = name;
    for (int number = 2; std::ranges::count(m_loudspeakers, candidate, &Loudspeaker::name) > 0; ++number)
        candidate = name + QStringLiteral(" (%1)").arg(number);
    return candidate;
}

void Document::addPosition(const QString& loudspeaker, Measurement measurement)
{
    m_current = std::ranges::find(m_loudspeakers, loudspeaker, &Loudspeaker::name) - m_loudspeakers.begin();
    if (m_current == m_loudspeakers.size())
        m_loudspeakers.push_back({loudspeaker});
    m_loudspeakers[m_current].positions.push_back(
        std::make_shared<const Measurement>(std::move(measurement)));
    editLoudspeakers();
}

void Document::setPosition(const QString& loudspeaker, Measurement measurement)
{
    for (std::size_t i = 0; i < m_loudspeakers.size(); ++i) {
        auto& positions = m_loudspeakers[i].positions;
        const auto old = std::ranges::find(positions, measurement.name, &Measurement::name);
        if (m_loudspeakers[i].name == loudspeaker && old != positions.end()) {
            measurement.weight = (*old)->weight;
            *old = std::make_shared<const Measurement>(std::move(measurement));
            m_current = i;
            editLoudspeakers();
            return;
        }
    }
    addPosition(loudspeaker, std::move(measurement));
}

void Document::removePosition(std::size_t loudspeaker, std::size_t position)
{
    auto& positions = m_loudspeakers.at(loudspeaker).positions;
    if (positions.size() == 1) {
        removeLoudspeaker(loudspeaker);
        return;
    }
    positions.erase(positions.begin() + static_cast<std::ptrdiff_t>(position));
    editLoudspeakers();
}

void Document::removeLoudspeaker(std::size_t loudspeaker)
{
    m_loudspeakers.erase(m_loudspeakers.begin() + static_cast<std::ptrdiff_t>(loudspeaker));
    if (m_current >= loudspeaker && m_current > 0)
        --m_current;
    editLoudspeakers();
}

void Document::setWeight(std::size_t loudspeaker, std::size_t position, double weight)
{
    auto& shared = m_loudspeakers.at(loudspeaker).positions.at(position);
    if (shared->weight == weight)
        return;
    Measurement changed = *shared;
    changed.weight = weight;
    shared = std::make_shared<const Measurement>(std::move(changed));
    editLoudspeakers();
}

void Document::setCurrent(std::size_t loudspeaker)
{
    if (std::exchange(m_current, loudspeaker) != loudspeaker)
        emit loudspeakersChanged();
}

void Document::setSettings(const DesignSettings& settings)
{
    DesignSettings changed = settings;
    changed.method = m_settings.method;
    if (std::exchange(m_settings, changed) == changed)
        return;
    emit settingsChanged();
    emit edited();
}

void Document::adoptMethod(const std::string& name)
{
    if (std::exchange(m_settings.method, name) == name)
        return;
    emit methodAdopted();
    emit edited();
}

void Document::addRival(const Rival& rival)
{
    const auto old = std::ranges::find(m_rivals, rival.name, &Rival::name);
    (old != m_rivals.end() ? *old : m_rivals.emplace_back()) = rival;
    emit rivalsChanged();
    emit edited();
}

void Document::removeRival(std::size_t index)
{
    m_rivals.erase(m_rivals.begin() + static_cast<std::ptrdiff_t>(index));
    emit rivalsChanged();
    emit edited();
}

void Document::setNotes(const std::string& notes)
{
    if (std::exchange(m_notes, notes) != notes)
        emit edited();
}

void Document::editLoudspeakers()
{
    emit edited(); // First, so that a take is on its way to the disk before anything is computed from it.
    emit loudspeakersChanged();
}

Project Document::project() const
{
    const auto stored = [](const Loudspeaker& own) {
        return Project::Loudspeaker{own.name.toStdString(), own.positions};
    };
    return {mapped(m_loudspeakers, stored), m_settings, m_notes, nullptr, m_rivals};
}

void Document::load(const Project& project)
{
    m_loudspeakers.clear();
    for (const Project::Loudspeaker& stored : project.loudspeakers)
        m_loudspeakers.push_back({unusedName(QString::fromStdString(stored.name)), stored.positions});
    m_current = 0;
    m_settings = project.settings;
    m_notes = project.notes;
    m_rivals = project.rivals;
    emit loudspeakersChanged();
    emit settingsChanged();
    emit methodAdopted();
    emit rivalsChanged();
    emit loaded(project.design);
}

} // namespace polewright
