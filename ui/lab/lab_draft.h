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
    [[nodiscard]] bool is(std::string_view name) const { return name == tool.name; }

    /// Whether there is all the input that the tool needs.
    [[nodiscard]] bool isComplete() const
    {
        if (is("convert"))
            return !m_work.input.name.empty();
        return is("graphic") || m_work.input.paths.size() >= (is("identify") ? 2U : 1U);
    }

    /// All at once. @throws UsageError, and then nothing has changed.
    void setOptions(const LabOptionTexts& texts)
    {
        LabWork changed = m_work;
        for (const auto& [name, text] : texts)
            changed.options[name] = text;
        if (changed.options != m_work.options)
            static_cast<void>(tool.settingsFrom(changed.options));
        setWork(changed);
    }

    void setInput(const LabInput& input) { setWork({m_work.options, input}); }

    void setWork(LabWork work)
    {
        work.channels = nullptr;
        if (std::exchange(m_work, work) != work)
            emit changed();
    }

    const LabTool& tool;

signals:
    void changed();

private:
    LabWork m_work;
};

} // namespace polewright
