#pragma once

#include "core/lab/options.h"

#include <QObject>

namespace polewright {

/// What one tool is set to. It goes into the document together with its result.
class LabDraft : public QObject {
    Q_OBJECT

public:
    explicit LabDraft(const LabTool& own) : tool(own) {}

    [[nodiscard]] const LabWork& work() const { return m_work; }
    [[nodiscard]] LabSettings settings() const { return tool.settingsFrom(m_work.options); }
    [[nodiscard]] bool is(LabToolKind kind) const { return kind == tool.kind; }

    /// Whether there is all the input that the tool needs.
    [[nodiscard]] bool isComplete() const
    {
        if (is(LabToolKind::Convert))
            return !m_work.input.name.empty();
        return is(LabToolKind::Graphic) ||
               m_work.input.paths.size() >=
                   (is(LabToolKind::Identify) || settings().model.order > 1 ? 2U : 1U);
    }

    /// Only the options that change are noted, so that the others go on following their defaults.
    void setSettings(LabSettings wanted)
    {
        const LabSettings before = settings();
        if (wanted.graphic.bands != before.graphic.bands) // Other bands have other sliders.
            wanted.graphic.gainsDb.clear();
        LabWork changed = m_work;
        for (const LabOption& option : tool.options) {
            if (option.format(wanted) != option.format(before))
                changed.options[option.name] = option.format(wanted);
        }
        setWork(changed);
    }

    void setInput(const LabInput& input) { setWork({m_work.options, input}); }

    void setWork(LabWork work)
    {
        work.channels = nullptr;
        if (std::exchange(m_work, work) != work)
            emit settingsChanged();
    }

    const LabTool& tool;

signals:
    /// Or the input did.
    void settingsChanged();

private:
    LabWork m_work;
};

} // namespace polewright
