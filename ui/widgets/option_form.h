#pragma once

#include "core/base/option.h"

#include <QWidget>

#include <functional>
#include <string_view>

class QFormLayout;

namespace polewright {

/// Fields for rows of a table of options, bound to a store of settings. A value that is refused stays in its
/// field, with the reason below it.
class OptionForm : public QWidget {
    Q_OBJECT

public:
    /// Words for a value, which the field offers and shows in its place.
    struct Suggestion {
        QString text;
        QString value;
    };

    /// One setting as text: an option with its store, or a field that no table has.
    struct Binding {
        const char* name;
        const char* label;
        const char* syntax;
        const char* help;
        std::function<std::string()> get;
        std::function<void(std::string_view)> set; ///< @throws UsageError
        std::function<bool()> applies = [] { return true; };
        std::vector<OptionChoice> choices;
    };

    /// @param store Has settings(), setSettings() and the signal settingsChanged().
    template <class Store, class Settings>
    OptionForm(Store& store, std::span<const Option<Settings>> table)
        : OptionForm([&store, table](std::string_view name) {
              const Option<Settings>& row = optionNamed(table, name);
              return Binding{row.name,
                             row.label,
                             row.syntax.c_str(),
                             row.help,
                             [&] { return row.format(store.settings()); },
                             [&](std::string_view text) {
                                 Settings settings = store.settings();
                                 row.parse(settings, text);
                                 store.setSettings(settings);
                             },
                             [&] { return row.applies(store.settings()); },
                             row.choices};
          })
    {
        connect(&store, &Store::settingsChanged, this, &OptionForm::storeChanged);
    }

    void add(std::string_view name, const std::vector<Suggestion>& suggestions = {})
    {
        add(m_bind(name), suggestions);
    }
    void add(const Binding& binding, const std::vector<Suggestion>& suggestions);

    /// From now on, a field that has been added shows only while its option applies.
    void hideIdleFields();
    void showOnly(const std::function<bool(std::string_view name)>& isShown);

    /// Applies what is being typed in any of the page's forms, and tells whether they all show what is in
    /// force.
    static bool commitAll(QWidget& page);

signals:
    void storeChanged();

private:
    explicit OptionForm(std::function<Binding(std::string_view)> bind);
    void addSwitch(const Binding& binding);

    std::function<Binding(std::string_view)> m_bind;
    QFormLayout* m_form;
    std::vector<std::pair<QWidget*, Binding>> m_fields;
};

} // namespace polewright
