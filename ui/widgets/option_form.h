#pragma once

#include "core/design/options.h"
#include "ui/model/document.h"

#include <QFormLayout>
#include <QWidget>

namespace polewright {

class Notice;

/// Fields for rows of the design options' table, bound to the document. A value that is refused stays in its
/// field, with the reason below it.
class OptionForm : public QWidget {
public:
    /// Words for a value, which the field offers and shows in its place.
    struct Suggestion {
        QString text;
        QString value;
    };

    explicit OptionForm(Document& document);

    void add(std::string_view name, const std::vector<Suggestion>& suggestions = {});
    void addGroup(OptionGroup group);

private:
    void apply(const DesignOption& option, const QString& value, Notice& notice);

    Document& m_document;
    QFormLayout* m_form;
};

} // namespace polewright
