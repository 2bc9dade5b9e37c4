#pragma once

#include "ui/model/comparison.h"

#include <QWidget>

namespace polewright {

/// A tab of the Equalize page. It follows the comparison, but works only while it is seen.
class DesignView : public QWidget {
public:
    DesignView(Document& document, const Comparison& comparison)
        : m_document(document), m_comparison(comparison)
    {
        const auto refreshIfSeen = [this] {
            if (isVisible())
                refresh();
        };
        connect(&comparison, &Comparison::changed, this, refreshIfSeen);
        connect(&document, &Document::methodAdopted, this, refreshIfSeen);
    }

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    /// Whether the adopted filter, or its absence, differs from what it was when this was last asked.
    bool hasNewFilter()
    {
        const Equalizer* adopted = m_comparison.adopted();
        const auto now =
            adopted != nullptr ? std::optional(std::pair(adopted->method, adopted->filter)) : std::nullopt;
        return std::exchange(m_filter, now) != now;
    }

    /// For a plot that is copied or saved.
    [[nodiscard]] QString plotTitle() const
    {
        const Output* current = m_document.current();
        return (current != nullptr ? titleOf(*current) + ": " : QString()) +
               tr(m_document.adoptedMethod().title);
    }

    Document& m_document;
    const Comparison& m_comparison;

private:
    std::optional<std::pair<const Method*, ParallelFilter>> m_filter;
};

} // namespace polewright
