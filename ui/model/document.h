#pragma once

#include "core/io/project/project.h"
#include "ui/model/design_memo.h"

#include <QUndoStack>

#include <map>

namespace polewright {

/// What the user is working on. Every edit passes through here, and can be undone.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    [[nodiscard]] const std::vector<Loudspeaker>& loudspeakers() const { return m_state.loudspeakers; }
    /// The order of channels in whatever is played or written: as listed, unless all their outputs are known.
    [[nodiscard]] const std::vector<Loudspeaker>& loudspeakersByOutput() const
    {
        return m_memo->loudspeakers();
    }
    /// The one that the pages show; null if there is none.
    [[nodiscard]] const Loudspeaker* current() const;
    /// Its place in loudspeakersByOutput.
    [[nodiscard]] std::size_t channelOf(const Loudspeaker& loudspeaker) const;
    [[nodiscard]] const DesignSettings& settings() const { return m_state.settings; }
    [[nodiscard]] const Method& adoptedMethod() const { return methodNamed(settings().method); }
    /// A new one whenever the loudspeakers or the common settings change.
    [[nodiscard]] const std::shared_ptr<DesignMemo>& memo() const { return m_memo; }

    [[nodiscard]] const std::vector<Rival>& rivals() const { return m_state.rivals; }
    [[nodiscard]] const std::vector<KeptVerification>& verifications() const { return m_state.verifications; }
    [[nodiscard]] const std::map<std::string, LabWork>& lab() const { return m_state.lab; }
    /// The rivals, and then the lab's results under the titles of their tools.
    [[nodiscard]] std::vector<Rival> finishedEqualizers() const;
    [[nodiscard]] const std::string& notes() const { return m_state.notes; }
    [[nodiscard]] bool isEmpty() const
    {
        return loudspeakers().empty() && rivals().empty() && lab().empty() && notes().empty();
    }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// Without its design.
    [[nodiscard]] Project project() const;
    /// In place of everything, and of the history. This is no edit.
    void load(const Project& project);

    /// Under unused names. The first becomes the current one.
    void addLoudspeakers(const std::vector<Loudspeaker>& added);
    /// In place of a position of that name, if there is one. Adds the loudspeaker too if it is new, and makes
    /// it the current one.
    void setPosition(const QString& loudspeaker, Measurement measurement);
    /// A loudspeaker goes with its last position.
    void removePosition(std::size_t loudspeaker, std::size_t position);
    void removeLoudspeaker(std::size_t loudspeaker);
    void renameLoudspeaker(std::size_t loudspeaker, const QString& name);
    void renamePosition(std::size_t loudspeaker, std::size_t position, const QString& name);
    void setWeight(std::size_t loudspeaker, std::size_t position, double weight);
    void setCurrent(std::size_t loudspeaker);

    void setSettings(const DesignSettings& settings);
    void adoptMethod(const std::string& name);
    /// Gives the current loudspeaker these poles, and adopts the manual method.
    /// @param gesture Edits that follow each other with the same one, unless it is 0, are undone together.
    void editPoles(std::vector<PolePlace> poles, int gesture = 0);
    /// In place of one of that name, if there is one.
    void addRival(const Rival& rival);
    void removeRival(std::size_t index);
    /// In place of that loudspeaker's last one.
    void keepVerification(const KeptVerification& verification);
    /// In place of that tool's last. @param gesture As for the poles.
    void keepLabWork(const std::string& tool, const LabWork& work, int gesture = 0);
    void setNotes(const std::string& notes);

signals:
    /// The list changed, or another one is current.
    void loudspeakersChanged();
    /// Any of the common settings.
    void settingsChanged();
    void polesEdited();
    void methodAdopted();
    void rivalsChanged();
    void verificationsChanged();
    void labChanged();
    /// Anything that a project keeps.
    void edited();
    /// After the other signals. @param design The project's own; may be null.
    void loaded(const std::shared_ptr<const SystemFilter>& design);

private:
    struct State {
        std::vector<Loudspeaker> loudspeakers;
        std::vector<Rival> rivals;
        std::vector<KeptVerification> verifications;
        std::string notes;
        DesignSettings settings = presetSettings(presets().front().name);
        std::map<std::string, LabWork> lab;
        std::size_t current = 0;

        bool operator==(const State&) const = default;
    };
    class Edit;

    /// @param what For the Undo command.
    void edit(const QString& what, const std::function<void(State&)>& change, int gesture = 0);
    void editPosition(const QString& what, std::size_t loudspeaker, std::size_t position,
                      const std::function<void(Measurement&)>& change);
    /// Tells of whatever differs.
    void enter(const State& state, bool isEdit);

    State m_state;
    std::shared_ptr<DesignMemo> m_memo = std::make_shared<DesignMemo>(m_state.loudspeakers, m_state.settings);
    QUndoStack m_history;
};

} // namespace polewright
