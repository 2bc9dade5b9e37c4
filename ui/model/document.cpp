#include "ui/model/document.h"

#include "core/signal/curve.h"

namespace polewright {
namespace {

/// The name, with a number added if it is taken.
QString nameNotAmong(const std::vector<Loudspeaker>& loudspeakers, const QString& name)
{
    QString candidate = name;
    for (int number = 2; std::ranges::count(loudspeakers, candidate, &Loudspeaker::name) > 0; ++number)
        candidate = name + QStringLiteral(" (%1)").arg(number);
    return candidate;
}

} // namespace

/// The whole state before and after, which costs little, since the measurements are shared.
class Document::Edit final : public QUndoCommand {
public:
    Edit(Document& document, const QString& what, State after, int gesture)
        : QUndoCommand(what),
          m_document(document),
          m_before(document.m_state),
          m_after(std::move(after)),
          m_gesture(gesture)
    {
    }

    void undo() override { m_document.enter(m_before, true); }
    void redo() override { m_document.enter(m_after, true); }
    [[nodiscard]] int id() const override { return m_gesture != 0 ? m_gesture : -1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        m_after = static_cast<const Edit*>(next)->m_after;
        return true;
    }

private:
    Document& m_document;
    State m_before;
    State m_after;
    int m_gesture;
};

Document::Document()
{
    m_history.setUndoLimit(200);
}

const Loudspeaker* Document::current() const
{
    return loudspeakers().empty() ? nullptr : &loudspeakers()[m_state.current];
}

std::vector<Rival> Document::finishedEqualizers() const
{
    std::vector<Rival> all = rivals();
    for (const auto& [tool, work] : lab())
        all.push_back({tr(labToolNamed(tool).title).toStdString(), work.channels});
    return all;
}

std::size_t Document::channelOf(const Loudspeaker& loudspeaker) const
{
    return std::ranges::find(loudspeakersByOutput(), loudspeaker) - loudspeakersByOutput().begin();
}

void Document::addLoudspeakers(const std::vector<Loudspeaker>& added)
{
    edit(tr("adding measurements"), [&](State& state) {
        state.current = state.loudspeakers.size();
        for (const Loudspeaker& loudspeaker : added)
            state.loudspeakers.push_back(
                {nameNotAmong(state.loudspeakers, loudspeaker.name), loudspeaker.positions});
    });
}

void Document::setPosition(const QString& loudspeaker, Measurement measurement)
{
    edit(tr("measuring a position"), [&](State& state) {
        std::vector<Loudspeaker>& all = state.loudspeakers;
        state.current = std::ranges::find(all, loudspeaker, &Loudspeaker::name) - all.begin();
        if (state.current == all.size())
            all.push_back({loudspeaker});
        auto& positions = all[state.current].positions;
        const auto old = std::ranges::find(positions, measurement.name, &Measurement::name);
        if (old != positions.end())
            measurement.weight = (*old)->weight;
        (old != positions.end() ? *old : positions.emplace_back()) =
            std::make_shared<const Measurement>(std::move(measurement));
    });
}

void Document::removePosition(std::size_t loudspeaker, std::size_t position)
{
    if (loudspeakers().at(loudspeaker).positions.size() == 1) {
        removeLoudspeaker(loudspeaker);
        return;
    }
    edit(tr("removing a position"), [&](State& state) {
        auto& positions = state.loudspeakers[loudspeaker].positions;
        positions.erase(positions.begin() + static_cast<std::ptrdiff_t>(position));
    });
}

void Document::removeLoudspeaker(std::size_t loudspeaker)
{
    const std::string name = loudspeakers().at(loudspeaker).name.toStdString();
    edit(tr("removing a loudspeaker"), [&](State& state) {
        state.loudspeakers.erase(state.loudspeakers.begin() + static_cast<std::ptrdiff_t>(loudspeaker));
        if (state.current >= loudspeaker && state.current > 0)
            --state.current;
        state.settings.editedPoles.byLoudspeaker.erase(name);
        std::erase_if(state.verifications,
                      [&](const KeptVerification& kept) { return kept.loudspeaker == name; });
    });
}

void Document::renameLoudspeaker(std::size_t loudspeaker, const QString& name)
{
    const std::string before = loudspeakers().at(loudspeaker).name.toStdString();
    if (name.toStdString() == before)
        return;
    edit(tr("renaming"), [&, unused = nameNotAmong(loudspeakers(), name)](State& state) {
        state.loudspeakers[loudspeaker].name = unused;
        auto& poles = state.settings.editedPoles.byLoudspeaker;
        if (auto entry = poles.extract(before))
            poles[unused.toStdString()] = entry.mapped();
        for (KeptVerification& kept : state.verifications)
            kept.loudspeaker = kept.loudspeaker == before ? unused.toStdString() : kept.loudspeaker;
    });
}

void Document::renamePosition(std::size_t loudspeaker, std::size_t position, const QString& name)
{
    if (loudspeakers().at(loudspeaker).positions.at(position)->name != name.toStdString())
        editPosition(tr("renaming"), loudspeaker, position,
                     [&](Measurement& own) { own.name = name.toStdString(); });
}

void Document::setWeight(std::size_t loudspeaker, std::size_t position, double weight)
{
    if (loudspeakers().at(loudspeaker).positions.at(position)->weight != weight)
        editPosition(tr("changing a weight"), loudspeaker, position,
                     [=](Measurement& own) { own.weight = weight; });
}

void Document::editPosition(const QString& what, std::size_t loudspeaker, std::size_t position,
                            const std::function<void(Measurement&)>& change)
{
    edit(what, [&](State& state) {
        auto& shared = state.loudspeakers[loudspeaker].positions[position];
        Measurement changed = *shared;
        change(changed);
        shared = std::make_shared<const Measurement>(std::move(changed));
    });
}

void Document::setCurrent(std::size_t loudspeaker)
{
    if (std::exchange(m_state.current, loudspeaker) != loudspeaker)
        emit loudspeakersChanged();
}

void Document::setSettings(const DesignSettings& settings)
{
    edit(tr("changing a setting"), [&](State& state) {
        state.settings = settings;
        state.settings.method = m_state.settings.method;
    });
}

void Document::adoptMethod(const std::string& name)
{
    edit(tr("choosing a method"), [&](State& state) { state.settings.method = name; });
}

void Document::editPoles(std::vector<PolePlace> poles, int gesture)
{
    std::ranges::sort(poles, {}, &PolePlace::frequencyHz);
    const auto change = [&](State& state) {
        EditedPoles& editedPoles = state.settings.editedPoles;
        if (adoptedMethod().origin != MethodOrigin::User)
            editedPoles.startMethod = settings().method;
        editedPoles.byLoudspeaker[current()->name.toStdString()] = poles;
        state.settings.method = "manual";
    };
    if (current() != nullptr)
        edit(tr("editing poles"), change, gesture);
}

void Document::addRival(const Rival& rival)
{
    edit(rival.isPinned ? tr("pinning a design") : tr("importing an equalizer"), [&](State& state) {
        const auto old = std::ranges::find(state.rivals, rival.name, &Rival::name);
        (old != state.rivals.end() ? *old : state.rivals.emplace_back()) = rival;
    });
}

void Document::removeRival(std::size_t index)
{
    edit(tr("removing an equalizer"), [=](State& state) {
        state.rivals.erase(state.rivals.begin() + static_cast<std::ptrdiff_t>(index));
    });
}

void Document::keepVerification(const KeptVerification& verification)
{
    edit(tr("verifying"), [&](State& state) {
        std::vector<KeptVerification>& all = state.verifications;
        const auto old = std::ranges::find(all, verification.loudspeaker, &KeptVerification::loudspeaker);
        (old != all.end() ? *old : all.emplace_back()) = verification;
    });
}

void Document::keepLabWork(const std::string& tool, const LabWork& work, int gesture)
{
    edit(tr("working in the lab"), [&](State& state) { state.lab[tool] = work; }, gesture);
}

void Document::setNotes(const std::string& notes)
{
    edit(tr("editing the notes"), [&](State& state) { state.notes = notes; });
}

void Document::edit(const QString& what, const std::function<void(State&)>& change, int gesture)
{
    State changed = m_state;
    change(changed);
    if (changed != m_state)
        m_history.push(new Edit(*this, what, std::move(changed), gesture));
}

void Document::enter(const State& state, bool isEdit)
{
    const State before = std::exchange(m_state, state);
    const bool hasNewLoudspeakers = before.loudspeakers != loudspeakers();
    const bool hasNewSettings = commonSettings(before.settings) != commonSettings(settings());
    if (hasNewLoudspeakers || hasNewSettings) {
        std::vector<Loudspeaker> ordered = loudspeakers();
        sortByOutput(ordered);
        m_memo = std::make_shared<DesignMemo>(ordered, settings());
    }
    if (isEdit)
        emit edited(); // First, so that a take is on its way to the disk before anything is computed from it.
    if (hasNewLoudspeakers || before.current != m_state.current)
        emit loudspeakersChanged();
    if (hasNewSettings)
        emit settingsChanged();
    if (before.settings.editedPoles != settings().editedPoles)
        emit polesEdited();
    if (before.settings.method != settings().method)
        emit methodAdopted();
    if (before.rivals != rivals())
        emit rivalsChanged();
    if (before.verifications != verifications())
        emit verificationsChanged();
    if (before.lab != lab())
        emit labChanged();
}

Project Document::project() const
{
    const auto stored = [](const Loudspeaker& own) {
        return Project::Loudspeaker{own.name.toStdString(), own.positions};
    };
    return {mapped(loudspeakers(), stored), settings(), notes(), nullptr, rivals(), verifications(), lab()};
}

void Document::load(const Project& project)
{
    State state{{}, project.rivals, project.verifications, project.notes, project.settings, project.lab};
    for (const Project::Loudspeaker& stored : project.loudspeakers)
        state.loudspeakers.push_back(
            {nameNotAmong(state.loudspeakers, QString::fromStdString(stored.name)), stored.positions});
    m_history.clear();
    enter(state, false);
    emit loaded(project.design);
}

} // namespace polewright
