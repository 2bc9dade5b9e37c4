#include "ui/equalize/design_form.h"

#include "core/design/methods/methods.h"
#include "core/design/settings/options.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>

#include <map>

namespace polewright {

DesignForm::DesignForm(Document& document) : m_document(document)
{
    const OptionForm::Suggestion off{tr("Off"), "off"};
    auto* common = new OptionForm(document, designOptions());
    common->add("sections", {{"5", "5"}, {"10", "10"}, {"20", "20"}, {"32", "32"}, {"64", "64"}});
    common->add("max-boost", {{"0", "0"}, {"3", "3"}, {"6", "6"}, {"10", "10"}, off});
    common->add(
        "phase",
        {{tr("Minimum"), "minimum"}, {tr("Magnitude only"), "magnitude-only"}, {tr("Mixed"), "best"}});
    auto* cutsOnly = new OptionForm(document, designOptions());
    cutsOnly->add("cuts-only");

    QVBoxLayout* column = makeColumn(*this);
    column->addLayout(makePresetField());
    column->addWidget(common);
    column->addWidget(makePhaseFields());
    column->addWidget(cutsOnly);
    column->addWidget(makeMethodFields());
    column->addWidget(makeAdvanced(makeAdvancedFields()));
}

QLayout* DesignForm::makePresetField()
{
    auto* preset = new QComboBox;
    for (const Preset& row : presets()) {
        preset->addItem(tr(row.title), QLatin1String(row.name));
        preset->setItemData(preset->count() - 1, tr(row.summary), Qt::ToolTipRole);
    }
    connect(preset, &QComboBox::activated, this, [this](int index) {
        m_document.setSettings(withPreset(m_document.settings(), presets()[index].name));
    });
    connect(&m_document, &Document::settingsChanged, this, [this, preset] {
        preset->setCurrentIndex(preset->findData(QString::fromStdString(m_document.settings().preset)));
    });
    QFormLayout* form = makeForm();
    addField(*form, tr("Preset"), preset, "preset",
             tr("Sets the target and every setting here to a starting point"));
    return form;
}

QWidget* DesignForm::makeMethodFields()
{
    auto* fields = new OptionForm(m_document, designOptions());
    std::map<std::string, std::vector<OptionForm::Suggestion>> suggestions{
        {"poles", {{tr("None"), "auto"}, {tr("Octaves"), "31.5:63:125:250:500:1000:2000:4000:8000:16000"}}},
        {"frequency-range", {{"20:20000", "20:20000"}, {"10:200", "10:200"}}},
        {"gain-range", {{"-20:20", "-20:20"}, {"-12:12", "-12:12"}}},
        {"q-range", {{"0.1:20", "0.1:20"}, {"0.5:10", "0.5:10"}}},
        {"frequency-step", {{"0.1", "0.1"}, {"1", "1"}}},
        {"gain-step", {{"0.1", "0.1"}, {"0.5", "0.5"}, {"1", "1"}}},
        {"q-step", {{"0.01", "0.01"}, {"0.1", "0.1"}}}};
    for (const DesignOption& option : designOptions()) {
        if ((option.group == OptionGroup::Method || option.group == OptionGroup::Device) &&
            &option != &designOption("filters"))
            fields->add(option.name, suggestions[option.name]);
    }
    auto* group = new QWidget;
    QLabel* heading = makeHeading({}, 1);
    auto* column = new QVBoxLayout(group);
    column->setContentsMargins(0, 8, 0, 0);
    column->addWidget(heading);
    column->addWidget(fields);

    const auto showAdopted = [this, fields, group, heading] {
        const Method& method = m_document.adoptedMethod();
        // A device has set its ranges.
        const auto isOwn = [&](const DesignOption& option) {
            return isOwnOption(option, method.name) &&
                   (option.group != OptionGroup::Device || m_document.settings().deviceName.empty());
        };
        fields->showOnly([&](std::string_view name) { return isOwn(designOption(name)); });
        heading->setText(tr(method.title));
        // Poles that were dragged are not typed as well.
        const bool isDragged = method.origin == MethodOrigin::User &&
                               m_document.settings().methodSettings.polesHz.empty() &&
                               !m_document.settings().handEdits.byLoudspeaker.empty();
        group->setHidden(std::ranges::none_of(designOptions(), isOwn) || isDragged);
    };
    group->setParent(this);
    showAdopted();
    connect(&m_document, &Document::methodAdopted, this, showAdopted);
    connect(&m_document, &Document::settingsChanged, this, showAdopted);
    return group;
}

QWidget* DesignForm::makePhaseFields()
{
    auto* fields = new OptionForm(m_document, designOptions());
    fields->add("latency", {{tr("Automatic"), "auto"}, {"5", "5"}, {"15", "15"}, {"50", "50"}});
    fields->add("max-pre-ringing", {{"-30", "-30"}, {"-40", "-40"}, {"-60", "-60"}});
    fields->hide();
    connect(&m_document, &Document::settingsChanged, this,
            [this, fields] { fields->setVisible(designOption("latency").applies(m_document.settings())); });
    return fields;
}

QWidget* DesignForm::makeAdvancedFields()
{
    auto* fields = new OptionForm(m_document, designOptions());
    fields->add("smoothing", {{tr("1/6, then 1/3"), "6:500:3"}, {"1/3", "3"}, {"1/6", "6"}, {"1/12", "12"}});
    fields->add("tolerance");
    fields->add("rate", {{"44100", "44100"}, {"48000", "48000"}, {"96000", "96000"}});
    for (const char* name :
         {"max-cut", "max-boost-q", "max-cancellation", "dip-limit", "window", "window-lead", "window-shape",
          "window-cycles", "gate", "transition", "weights", "domain", "align", "no-preamp"})
        fields->add(name);
    return fields;
}

} // namespace polewright
