#include "ui/export/player_form.h"

#include "core/io/export/devices.h"
#include "core/io/export/formats.h"
#include "core/io/export/options.h"
#include "ui/model/preferences.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>

#include <map>

namespace polewright {

PlayerForm::PlayerForm()
{
    QFormLayout* players = makeWideForm();
    addPlayers(*players);
    const OptionForm::Suggestion automatic{tr("Automatic"), "auto"};
    const auto numbers = [&](std::initializer_list<int> values) {
        std::vector<OptionForm::Suggestion> suggestions{automatic};
        for (const int value : values)
            suggestions.push_back({QString::number(value), QString::number(value)});
        return suggestions;
    };
    auto* usual = new OptionForm(*this, exportOption);
    usual->add("rate", numbers({44'100, 48'000, 88'200, 96'000, 192'000}));
    usual->add("all-rates");
    usual->add("slots", numbers({5, 8, 10, 15, 20}));
    usual->add("taps", numbers({2048, 4096, 16'384, 65'536}));
    usual->add("camilladsp-version", {{tr("3 or 4"), "3"}, {"2", "2"}});
    auto* advanced = new OptionForm(*this, exportOption);
    for (const char* name : {"form", "number-format", "rounding"})
        advanced->add(name, {automatic});
    advanced->add("error", {{"0.005", "0.005"}, {"0.02", "0.02"}, {"0.1", "0.1"}});
    advanced->add("no-refit");
    advanced->add("paths-apart");
    advanced->add("notes");

    QVBoxLayout* column = makeColumn(*this);
    column->addLayout(players);
    column->addWidget(usual);
    column->addWidget(makeAdvanced(advanced));
    const auto showUseful = [this, usual, advanced] {
        for (OptionForm* form : {usual, advanced})
            form->showOnly([this](std::string_view name) { return isOfUse(name); });
    };
    showUseful();
    connect(this, &PlayerForm::settingsChanged, this, showUseful);
}

/// A format with device profiles stands once for each, and once for any other device.
void PlayerForm::addPlayers(QFormLayout& form)
{
    auto* box = new QComboBox;
    for (const ExportFormat& format : exportFormats()) {
        const int before = box->count();
        for (const DeviceProfile& device : deviceProfiles()) {
            if (std::string_view(device.format) == format.name)
                box->addItem(tr(device.title), QStringList{format.name, device.name});
        }
        box->addItem(box->count() > before ? tr("%1, custom").arg(tr(format.title)) : tr(format.title),
                     QStringList{format.name, deviceProfiles().front().name});
    }
    box->setMaxVisibleItems(box->count());
    widenList(*box);
    addField(form, tr("Your player"), box, "player",
             tr("The program or the device that will run the equalizer"));
    connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
        const QStringList names = box->currentData().toStringList();
        setSettings(
            {.format = names[0].toStdString(), .device = names[1].toStdString(), .notes = m_settings.notes});
        Preferences("export").setValue("player", names);
    });
    box->setCurrentIndex(std::max(box->findData(Preferences("export").value("player").toStringList()), 0));
}

void PlayerForm::setSettings(const ExportSettings& settings)
{
    const ExportSettings before = std::exchange(m_settings, settings);
    // A field that goes out of sight must not go on deciding.
    for (const ExportOption& option : exportOptions()) {
        if (!isOfUse(option.name) && &option != &exportOption("notes"))
            option.parse(m_settings, option.format({}));
    }
    if (m_settings != before)
        emit settingsChanged();
}

bool PlayerForm::isOfUse(std::string_view option) const
{
    const ExportFormat& format = exportFormatNamed(m_settings.format);
    const ExportForm form = m_settings.form.value_or(format.forms.front());
    const std::map<std::string_view, bool> uses{
        {"rate", !deviceProfileNamed(m_settings.device).hasFixedRate},
        {"all-rates", format.has(format_trait::severalRates)},
        {"slots", format.has(format_trait::slotCount)},
        {"no-refit", format.has(format_trait::slotCount)},
        {"taps", form == ExportForm::Fir},
        {"error", form == ExportForm::Fir},
        {"camilladsp-version", m_settings.format == "camilladsp"},
        {"form", format.forms.size() > 1},
        {"number-format", format.numberFormats.size() > 1},
        {"rounding",
         form == ExportForm::Cascade && format.numberFormats != std::vector{NumberFormat::Float64}},
        {"notes", format.has(format_trait::comments)}};
    return !uses.contains(option) || uses.at(option);
}

} // namespace polewright
