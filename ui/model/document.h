#pragma once

#include "core/io/project/project.h"

#include <QObject>

#include <memory>

namespace polewright {

/// Cheap to copy, since measurements never change and are shared.
struct Loudspeaker {
    QString name;
    std::vector<std::shared_ptr<const Measurement>> positions;

    /// Copies, which may be large: call it in a background job.
    [[nodiscard]] std::vector<Measurement> measurements() const;
    [[nodiscard]] MeasuredChannel channel() const { return {name.toStdString(), measurements()}; }
    /// From 1, or 0 if it is not known.
    [[nodiscard]] int outputChannel() const { return positions.front()->take.outputChannel; }

    bool operator==(const Loudspeaker&) const = default;
};

/// What the user is working on. Every edit passes through here.
class Document : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const std::vector<Loudspeaker>& loudspeakers() const { return m_loudspeakers; }
    /// The order of channels in whatever is played or written: as listed, unless all their outputs are known.
    [[nodiscard]] std::vector<Loudspeaker> loudspeakersByOutput() const;
    /// The one that the pages show; null if there is none.
    [[nodiscard]] const Loudspeaker* current() const;
    [[nodiscard]] const DesignSettings& settings() const { return m_settings; }

    [[nodiscard]] const std::vector<Rival>& rivals() const { return m_rivals; }
    [[nodiscard]] const std::string& notes() const { return m_notes; }
    [[nodiscard]] bool isEmpty() const
    {
        return m_loudspeakers.empty() && m_rivals.empty() && m_notes.empty();
    }

    /// Without its design.
    [[nodiscard]] Project project() const;
    /// In place of everything. This is no edit.
    void load(const Project& project);

    /// The name, with a number added if it is taken.
    [[nodiscard]] QString unusedName(const QString& name) const;

    /// Adds the loudspeaker too if it is new, and makes it the current one.
    void addPosition(const QString& loudspeaker, Measurement measurement);
    /// The same, but in place of a position of that name if there is one.
    void setPosition(const QString& loudspeaker, Measurement measurement);
    /// A loudspeaker goes with its last position.
    void removePosition(std::size_t loudspeaker, std::size_t position);
    void removeLoudspeaker(std::size_t loudspeaker);
    void setWeight(std::size_t loudspeaker, std::size_t position, double weight);
    void setCurrent(std::size_t loudspeaker);

    void setSettings(const DesignSettings& settings);
    void adoptMethod(const std::string& name);
    /// In place of one of that name, if there is one.
    void addRival(const Rival& rival);
    void removeRival(std::size_t index);
    void setNotes(const std::string& notes);

signals:
    /// The list changed, or another one is current.
    void loudspeakersChanged();
    /// Any setting but the adopted method.
    void settingsChanged();
    void methodAdopted();
    void rivalsChanged();
    /// Anything that a project keeps.
    void edited();
    /// After the other signals. @param design The project's own; may be null.
    void loaded(const std::shared_ptr<const std::vector<FilterChannel>>& design);

private:
    void editLoudspeakers();

    std::vector<Loudspeaker> m_loudspeakers;
    std::vector<Rival> m_rivals;
    std::string m_notes;
    std::size_t m_current = 0;
    DesignSettings m_settings = presetSettings(presets().front().name);
};

} // namespace polewright
