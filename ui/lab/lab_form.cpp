#include "ui/lab/lab_form.h"

#include "core/base/text.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <map>

namespace polewright {
namespace {

std::vector<OptionForm::Suggestion> suggestionsFor(const LabOption& option)
{
    const std::map<std::string_view, QString> usual{{"sections", "10 20 40 80"},
                                                    {"fir-taps", "1 20 64 200"},
                                                    {"smoothing", "3 6 12 24"},
                                                    {"band", "20:100 200:8000"},
                                                    {"rate", "44100 48000 96000"},
                                                    {"max-loss", "3 6 8 12"},
                                                    {"regularization", "-20 -30 -40"},
                                                    {"step", "0.01 0.1 0.5"},
                                                    {"order", "1 2 3 5"},
                                                    {"blocks", "2 4"}};
    std::vector<OptionForm::Suggestion> suggestions;
    for (const QString& value :
         usual.contains(option.name) ? usual.at(option.name).split(' ') : QStringList())
        suggestions.push_back({value, value});
    return suggestions;
}

} // namespace

QWidget* makeLabForm(LabDraft& draft)
{
    auto* choices = new OptionForm(draft, std::span(draft.tool.options));
    auto* usual = new OptionForm(draft, std::span(draft.tool.options));
    auto* advanced = new OptionForm(draft, std::span(draft.tool.options));
    qobject_cast<QFormLayout*>(choices->layout())->setRowWrapPolicy(QFormLayout::WrapAllRows);
    bool hasAdvanced = false;
    for (const LabOption& option : draft.tool.options) {
        const bool isAdvanced =
            draft.tool.options.size() > 3 &&
            std::ranges::count(split("window lambda rate normalize no-delay step delay", ' '), option.name) >
                0;
        hasAdvanced = hasAdvanced || isAdvanced;
        OptionForm* form = option.choices.empty() ? usual : choices;
        if (std::string_view(option.name) != "gains") // It has the sliders.
            (isAdvanced ? advanced : form)->add(option.name, suggestionsFor(option));
    }
    auto* whole = new QWidget;
    QVBoxLayout* column = makeColumn(*whole);
    column->addWidget(choices);
    column->addWidget(usual);
    QWidget* fold = makeAdvanced(advanced);
    column->addWidget(fold);
    fold->setHidden(!hasAdvanced);
    for (OptionForm* form : {choices, usual, advanced})
        form->hideIdleFields();
    return whole;
}

} // namespace polewright
