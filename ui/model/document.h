#pragma once

#include "core/io/project/project.h"
#include "ui/model/design_task.h"

#include <QUndoStack>

#include <map>

namespace polewright {

/// What the user is working on. Every edit passes through here, and can be undone.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    [[nodiscard]] const System& system() const { return m_state.system; }
    /// Those of its outputs that have a measurement, as listed.
    [[nodiscard]] const std::vector<Output>& measuredOutputs() const { return m_measured; }
    /// The one of those that the pages show; null if there is none.
    [[nodiscard]] const Output* current() const;
    /// The current output's, where outputs have their own.
    [[nodiscard]] const DesignSettings& settings() const { return m_shownSettings; }
    [[nodiscard]] const Method& adoptedMethod() const { return methodNamed(settings().method); }
    [[nodiscard]] DesignTask task() const;
    /// Another one whenever the system or the common settings change.
    [[nodiscard]] int revision() const { return m_revision; }

    [[nodiscard]] const std::vector<StoredEqualizer>& storedEqualizers() const
    {
        return m_state.storedEqualizers;
    }
    [[nodiscard]] const std::vector<KeptVerification>& verifications() const { return m_state.verifications; }
    [[nodiscard]] const std::map<std::string, LabWork>& lab() const { return m_state.lab; }
    [[nodiscard]] const Workbench& workbench() const { return m_state.workbench; }
    /// The stored equalizers, and then the lab's results under the titles of their tools.
    [[nodiscard]] std::vector<StoredEqualizer> finishedEqualizers() const;
    [[nodiscard]] const std::string& notes() const { return m_state.notes; }
    [[nodiscard]] bool isEmpty() const
    {
        return system().outputs.empty() && storedEqualizers().empty() && lab().empty() && notes().empty() &&
               workbench().isEmpty();
    }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// Without its design.
    [[nodiscard]] Project project() const;
    /// In place of everything, and of the history. This is no edit.
    void load(const Project& project);

    /// Any change to the description. Edited poles and verifications follow an output that is renamed.
    void setSystem(const System& system);
    /// The system and the project's settings in one edit.
    void editDesign(const std::function<void(System&, DesignSettings&)>& change);
    /// Under unused names. In a described system, each fills an output that has no measurement yet, if one
    /// suits it. The first becomes the current one.
    void addOutputs(const std::vector<Output>& added);
    /// Opened files. Each joins the output of which it is another seat, and the rest are added.
    /// @return The outputs that are new.
    std::vector<OutputId> addFiles(const std::vector<Output>& groups);
    /// Undoes a wrong grouping: all their measurements go to the first.
    void mergeOutputs(const std::vector<OutputId>& ids);
    /// For the whole project, if there are no other outputs.
    void setPresetOf(const std::vector<OutputId>& ids, const std::string& preset);
    /// In a described system it changes places with the one at its seat. @param to With 0, a new output.
    void moveMeasurement(std::size_t output, std::size_t measurement, OutputId to);
    /// In place of all that the output had, one for each seat in order.
    void assignMeasurements(OutputId id, const std::vector<Measurement>& measurements);
    /// In place of a measurement of that name, if there is one. Adds the output too if it is new, and makes
    /// it the current one.
    void setMeasurement(const QString& output, Measurement measurement);
    // These take places in the system's list. In a described system, a seat's name and weight hold for all
    // outputs.
    /// An output that is not described goes with its last measurement.
    void removeMeasurement(std::size_t output, std::size_t measurement);
    void removeOutput(std::size_t output);
    void renameOutput(std::size_t output, const QString& name);
    void renameMeasurement(std::size_t output, std::size_t measurement, const QString& name);
    void setWeight(std::size_t output, std::size_t measurement, double weight);
    void setCurrent(std::size_t output);

    void setSettings(const DesignSettings& settings);
    void adoptMethod(const std::string& name);
    /// Gives the current loudspeaker these poles, and adopts the manual method.
    /// @param gesture Edits that follow each other with the same one, unless it is 0, are undone together.
    void editPoles(std::vector<PolePlace> poles, int gesture = 0);
    /// Likewise.
    void editFilters(const std::vector<EditedFilter>& filters, int gesture = 0);
    /// In place of one of that name, if there is one.
    void addStoredEqualizer(const StoredEqualizer& stored);
    void removeStoredEqualizer(std::size_t index);
    /// In place of that loudspeaker's last one.
    void keepVerification(const KeptVerification& verification);
    /// In place of that tool's last. @param gesture As for the poles.
    void keepLabWork(const std::string& tool, const LabWork& work, int gesture = 0);
    void setNotes(const std::string& notes);

    // These take ids, and so find a measurement in any loudspeaker or on the workbench.
    /// Those that are frequency responses take none.
    void setGate(const std::vector<MeasurementId>& ids, const std::optional<Gate>& gate);
    void setNotesOf(MeasurementId id, const std::string& notes);
    void rename(MeasurementId id, const QString& name);
    void removeMeasurements(const std::vector<MeasurementId>& ids);
    /// @param what For the Undo command.
    void editWorkbench(const QString& what, const std::function<void(Workbench&)>& change);
    /// Takes results that were worked out for the present sources. This is no edit of its own.
    void takeFollowed(const System& followed, const Workbench& bench);
    /// It is asked before an edit takes a source from results, whose names it gets, and may forbid that.
    void askBeforeLosingSources(std::function<bool(const QStringList&)> mayLose)
    {
        m_mayLose = std::move(mayLose);
    }

signals:
    /// The system changed, or another one is current.
    void outputsChanged();
    /// Any of the common settings.
    void settingsChanged();
    void editedByHand();
    void methodAdopted();
    void storedEqualizersChanged();
    void verificationsChanged();
    void labChanged();
    void workbenchChanged();
    /// Anything that a project keeps.
    void edited();
    /// After the other signals. @param design The project's own; may be null.
    void loaded(const std::shared_ptr<const SystemFilter>& design);

private:
    struct State {
        System system;
        std::vector<StoredEqualizer> storedEqualizers;
        std::vector<KeptVerification> verifications;
        std::string notes;
        DesignSettings settings = presetSettings(presets().front().name);
        std::map<std::string, LabWork> lab;
        Workbench workbench;
        OutputId current = 0;

        bool operator==(const State&) const = default;
    };
    class Edit;

    /// @param what For the Undo command.
    void edit(const QString& what, const std::function<void(State&)>& change, int gesture = 0);
    void editSystem(const QString& what, const std::function<void(System&)>& change);
    void editMeasurement(const QString& what, std::size_t output, std::size_t measurement,
                         const std::function<void(Measurement&)>& change);
    void editSettings(const QString& what, const std::function<void(DesignSettings&)>& change,
                      int gesture = 0);
    void editByHand(const QString& what, const HandEdit& own, int gesture);
    /// Tells of whatever differs.
    void enter(const State& state, bool isEdit);

    State m_state;
    std::vector<Output> m_measured;
    DesignSettings m_shownSettings = m_state.settings;
    int m_revision = 0;
    std::shared_ptr<SystemDesigner> m_designer = std::make_shared<SystemDesigner>();
    QUndoStack m_history;
    std::function<bool(const QStringList&)> m_mayLose;
};

} // namespace polewright
