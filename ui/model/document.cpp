#include "ui/model/document.h"

#include "core/design/system/grouping.h"
#include "core/design/system/output_settings.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// All that the comparison and the finished designs depend on, but for the adopted method and the edited
/// poles.
auto designBasisOf(const System& system, const DesignSettings& project, OutputId current)
{
    const bool isPerOutput = system.hasSettingsPerOutput() && current != 0;
    const OutputId holder = isPerOutput ? settingsHolder(system, system.output(current)).id : 0;
    std::vector<DesignSettings> all{commonSettings(project)};
    for (const Output& output : isPerOutput ? system.outputs : std::vector<Output>()) {
        const DesignSettings own = settingsOf(system, project, output);
        all.push_back(commonSettings(own));
        if (settingsHolder(system, output).id != holder)
            all.back().method = own.method;
    }
    return std::pair(holder, all);
}

System withoutOwnSettings(System system)
{
    for (Output& output : system.outputs)
        output.settings = {};
    return system;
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

const Output* Document::current() const
{
    const auto found = std::ranges::find(m_measured, m_state.current, &Output::id);
    return found != m_measured.end() ? &*found : nullptr;
}

DesignTask Document::task() const
{
    return {m_designer, withoutAlternativesTo(system(), m_state.settings, m_state.current).inChannelOrder(),
            m_state.settings, m_state.current};
}

std::vector<StoredEqualizer> Document::finishedEqualizers() const
{
    std::vector<StoredEqualizer> all = storedEqualizers();
    for (const auto& [tool, work] : lab())
        all.push_back({tr(labToolNamed(tool).title).toStdString(), work.channels});
    return all;
}

void Document::setSystem(const System& system)
{
    editSystem(tr("changing the system"), [&](System& edited) { edited = system; });
}

void Document::editDesign(const std::function<void(System&, DesignSettings&)>& change)
{
    edit(tr("changing a setting"), [&](State& state) { change(state.system, state.settings); });
}

void Document::editSystem(const QString& what, const std::function<void(System&)>& change)
{
    edit(what, [&](State& state) {
        change(state.system);
        const auto poles = std::exchange(state.settings.handEdits.byLoudspeaker, {});
        const auto nameNow = [&](const std::string& name) -> std::optional<std::string> {
            const Output* before = system().outputNamed(name);
            if (before == nullptr)
                return name;
            const std::size_t place = state.system.placeOf(before->id);
            return place < state.system.outputs.size() ? std::optional(state.system.outputs[place].name)
                                                       : std::nullopt;
        };
        for (const auto& [name, own] : poles) {
            if (const auto now = nameNow(name))
                state.settings.handEdits.byLoudspeaker[*now] = own;
        }
        std::erase_if(state.verifications,
                      [&](const KeptVerification& kept) { return !nameNow(kept.loudspeaker); });
        for (KeptVerification& kept : state.verifications)
            kept.loudspeaker = nameNow(kept.loudspeaker).value_or(kept.loudspeaker);
    });
}

void Document::setCurrent(std::size_t output)
{
    State state = m_state;
    state.current = system().outputs.at(output).id;
    if (!system().outputs[output].measurements.empty())
        enter(state, false);
}

void Document::editSettings(const QString& what, const std::function<void(DesignSettings&)>& change,
                            int gesture)
{
    DesignSettings wanted = settings();
    change(wanted);
    if (wanted != settings())
        edit(
            what,
            [&](State& state) { setShownSettings(state.system, state.settings, state.current, wanted); },
            gesture);
}

void Document::setSettings(const DesignSettings& settings)
{
    editSettings(tr("changing a setting"), [&](DesignSettings& edited) {
        const std::string method = edited.method;
        edited = settings;
        edited.method = method;
    });
}

void Document::adoptMethod(const std::string& name)
{
    editSettings(tr("choosing a method"), [&](DesignSettings& edited) { edited.method = name; });
}

void Document::editPoles(std::vector<PolePlace> poles, int gesture)
{
    std::ranges::sort(poles, {}, &PolePlace::frequencyHz);
    editByHand(tr("editing poles"), {poles}, gesture);
}

void Document::editFilters(const std::vector<EditedFilter>& filters, int gesture)
{
    editByHand(tr("editing filters"), {.filters = filters}, gesture);
}

void Document::editByHand(const QString& what, const HandEdit& own, int gesture)
{
    const auto change = [&](DesignSettings& edited) {
        if (adoptedMethod().origin != MethodOrigin::User)
            edited.handEdits.startMethod = settings().method;
        edited.handEdits.byLoudspeaker[current()->name] = own;
        edited.method = "manual";
    };
    if (current() != nullptr)
        editSettings(what, change, gesture);
}

void Document::addStoredEqualizer(const StoredEqualizer& stored)
{
    edit(stored.isPinned ? tr("pinning a design") : tr("importing an equalizer"), [&](State& state) {
        const auto old = std::ranges::find(state.storedEqualizers, stored.name, &StoredEqualizer::name);
        (old != state.storedEqualizers.end() ? *old : state.storedEqualizers.emplace_back()) = stored;
    });
}

void Document::removeStoredEqualizer(std::size_t index)
{
    edit(tr("removing an equalizer"), [=](State& state) {
        state.storedEqualizers.erase(state.storedEqualizers.begin() + static_cast<std::ptrdiff_t>(index));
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
    if (changed.storedEqualizers != storedEqualizers()) {
        changed.settings.parametricStarts.clear();
        addStartsFrom(changed.storedEqualizers, changed.settings);
    }
    QStringList orphans;
    for (const std::string& name : forgetWhatIsGone(changed.system, changed.workbench))
        orphans << QString::fromStdString(name);
    if (!orphans.isEmpty() && m_mayLose && !m_mayLose(orphans))
        return;
    if (changed != m_state)
        m_history.push(new Edit(*this, what, std::move(changed), gesture));
}

void Document::enter(const State& state, bool isEdit)
{
    const State before = std::exchange(m_state, state);
    m_measured = system().outputs;
    std::erase_if(m_measured, [](const Output& output) { return output.measurements.empty(); });
    if (current() == nullptr) {
        // The one before the output that is gone.
        const std::size_t place = std::min(before.system.placeOf(before.current), m_measured.size());
        m_state.current = m_measured.empty() ? 0 : m_measured[isEdit && place > 0 ? place - 1 : 0].id;
    }
    const DesignSettings shownBefore =
        std::exchange(m_shownSettings, shownSettings(system(), m_state.settings, m_state.current));
    const auto playedIn = [](const State& own) {
        return mapped(withoutAlternativesTo(own.system, own.settings, own.current).outputs,
                      std::mem_fn(&Output::id));
    };
    const bool hasNewOutputs = withoutOwnSettings(before.system) != withoutOwnSettings(system()) ||
                               playedIn(before) != playedIn(m_state);
    const bool hasNewSettings = designBasisOf(before.system, before.settings, before.current) !=
                                designBasisOf(system(), m_state.settings, m_state.current);
    m_revision += hasNewOutputs || hasNewSettings ? 1 : 0;
    if (isEdit)
        emit edited(); // First, so that a take is on its way to the disk before anything is computed from it.
    if (hasNewOutputs || before.current != m_state.current)
        emit outputsChanged();
    if (hasNewSettings)
        emit settingsChanged();
    if (shownBefore.handEdits != settings().handEdits)
        emit editedByHand();
    if (shownBefore.method != settings().method)
        emit methodAdopted();
    if (before.storedEqualizers != storedEqualizers())
        emit storedEqualizersChanged();
    if (before.verifications != verifications())
        emit verificationsChanged();
    if (before.lab != lab())
        emit labChanged();
    if (before.workbench != workbench())
        emit workbenchChanged();
}

Project Document::project() const
{
    return {system(),           m_state.settings, notes(), nullptr,
            storedEqualizers(), verifications(),  lab(),   workbench()};
}

void Document::load(const Project& project)
{
    State state{project.system,   project.storedEqualizers, project.verifications,
                project.notes,    project.settings,         project.lab,
                project.workbench};
    state.system.outputs.clear();
    for (Output output : project.system.outputs) {
        output.name = unusedName(state.system, output.name);
        state.system.outputs.push_back(std::move(output));
    }
    m_designer = std::make_shared<SystemDesigner>();
    m_history.clear();
    enter(state, false);
    emit loaded(project.design);
}

} // namespace polewright
