#include "ui/lab/lab_form.h"

#include "core/base/text.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <map>

namespace polewright {
namespace {

bool isRead(std::string_view option, const LabDraft& draft)
{
    const LabSettings settings = draft.settings();
    const bool isModel = draft.is("model");
    const bool isMimo = draft.is("mimo");
    const bool isSubwoofers = isMimo && settings.job == "subwoofers";
    const bool inverts = settings.job == "crosstalk" || settings.job == "equalize";
    const bool hasFixedPoles =
        std::ranges::count(split("parallel undelayed kautz", ' '), settings.structure) > 0;
    const std::map<std::string_view, bool> uses{{"gains", false},
                                                {"method", !isModel || hasFixedPoles},
                                                {"poles", settings.method == "manual"},
                                                {"fit", !settings.equalizes},
                                                {"fir-taps", !isSubwoofers && settings.job != "admittance" &&
                                                                 !settings.structure.starts_with("warped") &&
                                                                 settings.structure != "iir"},
                                                {"smoothing", !isMimo || isSubwoofers},
                                                {"max-loss", isSubwoofers},
                                                {"design", inverts},
                                                {"regularization", inverts},
                                                {"delay", inverts}};
    return !uses.contains(option) || uses.at(option);
}

std::vector<OptionForm::Suggestion> suggestionsFor(const LabOption& option)
{
    const std::map<std::string_view, QString> usual{
        {"sections", "10 20 40 80"},       {"fir-taps", "1 20 64 200"},   {"smoothing", "3 6 12 24"},
        {"band", "20:100 200:8000"},       {"rate", "44100 48000 96000"}, {"max-loss", "3 6 8 12"},
        {"regularization", "-20 -30 -40"}, {"step", "0.01 0.1 0.5"}};
    std::vector<OptionForm::Suggestion> suggestions;
    for (const QString& value :
         usual.contains(option.name) ? usual.at(option.name).split(' ') : QStringList())
        suggestions.push_back({value, value});
    for (const LabChoice& choice : option.choices)
        suggestions.push_back({QObject::tr(choice.title), choice.name});
    return suggestions;
}

} // namespace

QWidget* makeLabForm(LabDraft& draft)
{
    auto* choices = new OptionForm;
    auto* usual = new OptionForm;
    auto* advanced = new OptionForm;
    qobject_cast<QFormLayout*>(choices->layout())->setRowWrapPolicy(QFormLayout::WrapAllRows);
    bool hasAdvanced = false;
    for (const LabOption& option : draft.tool.options) {
        const bool isAdvanced =
            draft.tool.options.size() > 3 &&
            std::ranges::count(split("window lambda rate normalize no-delay step delay", ' '), option.name) >
                0;
        hasAdvanced = hasAdvanced || isAdvanced;
        OptionForm* form = option.choices.empty() ? usual : choices;
        const auto set = [&](std::string_view text) {
            // Other bands have other sliders.
            LabOptionTexts texts{{option.name, std::string(text)}};
            if (texts.contains("bands") && text != draft.settings().bands)
                texts["gains"] = "auto";
            if (text != option.format(draft.settings()))
                draft.setOptions(texts);
        };
        (isAdvanced ? advanced : form)
            ->add({option.name, option.label, option.syntax.c_str(), option.help,
                   [&] { return option.format(draft.settings()); }, set},
                  suggestionsFor(option));
    }
    auto* whole = new QWidget;
    QVBoxLayout* column = makeColumn(*whole);
    column->addWidget(choices);
    column->addWidget(usual);
    QWidget* fold = makeAdvanced(advanced);
    column->addWidget(fold);
    fold->setHidden(!hasAdvanced);
    const auto showRead = [=, &draft] {
        for (OptionForm* form : {choices, usual, advanced})
            form->showOnly([&](std::string_view name) { return isRead(name, draft); });
    };
    showRead();
    QObject::connect(&draft, &LabDraft::changed, whole, showRead);
    return whole;
}

} // namespace polewright
