#include "ui/system/output_form.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/system/output_settings.h"
#include "ui/system/near_field_dialog.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

#include <utility>

namespace polewright {
namespace {

void addOutputTo(System& system)
{
    Output output{.channel = 1};
    while (std::ranges::count(system.outputs, output.channel, &Output::channel) > 0)
        ++output.channel;
    for (int number = output.channel; output.name.empty() || system.outputNamed(output.name) != nullptr;
         ++number)
        output.name = QObject::tr("Output %1").arg(number).toStdString();
    system.add(output);
}

/// Those that an output can share its settings with.
std::vector<Output> possibleHolders(const System& system, const Output& output)
{
    std::vector<Output> holders = system.outputs;
    std::erase_if(holders, [&](const Output& other) {
        return other.id == output.id || other.linkedTo != 0 || other.role != output.role;
    });
    return holders;
}

} // namespace

OutputForm::OutputForm(Document& document)
    : SystemForm(document),
      m_files(new QPushButton(tr("From files…"))),
      m_nearField(new QPushButton(tr("Merge the near field…")))
{
    m_list = addChooser(tr("Output"), "output", addOutputTo,
                        [](System& system, std::size_t place) { system.remove(system.outputs[place].id); });
    connect(m_list, &QComboBox::activated, this, &OutputForm::choose);
    m_up = addMover(-1);
    m_down = addMover(1);
    m_name = addText(tr("Name"), "output-name", {}, [this](System& system, const std::string& name) {
        if (const Output* other = system.outputNamed(name); other != nullptr && other != &chosenIn(system))
            throw Error("Two outputs are called %1. Give each a name of its own.", excerpt(name));
        if (!name.empty())
            chosenIn(system).name = name;
    });
    m_role = addChoice(tr("Role"), "output-role", tr("It chooses the preset and the band that is measured"),
                       [this](System& system, int index) {
                           if (Output& output = chosenIn(system); output.role != static_cast<Role>(index)) {
                               system.link(output.id, 0);
                               output.role = static_cast<Role>(index);
                           }
                       });
    for (const RoleTraits& role : roles())
        m_role->addItem(tr(role.title));
    addWiringFields();
    m_link = addChoice(tr("Design settings"), "output-link",
                       tr("Linked outputs share their preset, method, target and limits"),
                       [this](System& system, int index) {
                           const Output& output = chosenIn(system);
                           system.link(output.id,
                                       index > 0 ? possibleHolders(system, output).at(index - 1).id : 0);
                       });
    addField(*m_form, tr("Measurements"), m_files, "output-files",
             tr("A file for each seat, in their order. Or measure them in the next step"));
    addField(*m_form, tr("Bass"), m_nearField, "output-near-field",
             tr("Gives a gated measurement its bass, from the near field of the cone and the port"));
    connect(m_nearField, &QPushButton::clicked, this, [this] {
        (new NearFieldDialog(m_document, m_document.system().outputs.at(chosen()), *this))->open();
    });
    connect(m_files, &QPushButton::clicked, this,
            [this] { emit filesWanted(m_document.system().outputs.at(chosen()).id); });
}

QToolButton* OutputForm::addMover(int step)
{
    const QString text = step < 0 ? tr("Move up") : tr("Move down");
    QToolButton* button =
        addButton(text, QLatin1String(step < 0 ? "output-up" : "output-down"), [this, step] {
            const int place = m_list->currentIndex() + step;
            edit([&](System& system) { std::swap(chosenIn(system), system.outputs.at(place)); });
            choose(place);
        });
    button->setArrowType(step < 0 ? Qt::UpArrow : Qt::DownArrow);
    button->setToolTip(tr("%1 in the list. Its channel and its design stay").arg(text));
    return button;
}

void OutputForm::addWiringFields()
{
    m_channel = addNumber(tr("Device channel"), "output-channel", tr("The sound card's output that feeds it"),
                          [this](System& system, int channel) { chosenIn(system).channel = channel; });
    m_channel->setMaximum(limits::channels);
    m_plays =
        addTicks(tr("Plays"), "output-plays",
                 tr("With none ticked, the low side of a crossover plays what its high side plays, and LFE"),
                 tr("By its crossover"), [this](System& system, int index) {
                     toggle(chosenIn(system).plays, system.inputs.at(index));
                 });
    m_safeFrom = addText(tr("Safe from (Hz)"), "output-safe-from",
                         tr("Nothing below it is played unfiltered, in a measurement or in music"),
                         [this](System& system, const std::string& text) {
                             chosenIn(system).safeFromHz = parseNumberOr("", text, {5, 20'000});
                         });
    m_safeFrom->setPlaceholderText(tr("No limit"));
}

std::size_t OutputForm::chosen() const
{
    return std::max(m_list->currentIndex(), 0);
}

void OutputForm::choose(int place)
{
    m_list->setCurrentIndex(place);
    m_document.setCurrent(place);
}

void OutputForm::refresh()
{
    const System& system = m_document.system();
    const OutputId current = m_document.current() != nullptr ? m_document.current()->id : 0;
    const bool isNewlyCurrent = std::exchange(m_followed, current) != current && current != 0;
    const auto place = static_cast<int>(isNewlyCurrent ? system.placeOf(current) : chosen());
    setItems(*m_list, outputNames(system.outputs));
    m_list->setCurrentIndex(std::min(place, m_list->count() - 1));
    m_up->setEnabled(chosen() > 0);
    m_down->setEnabled(chosen() + 1 < system.outputs.size());
    for (QWidget* field :
         std::initializer_list<QWidget*>{m_name, m_role, m_channel, m_plays, m_safeFrom, m_link, m_files})
        field->setEnabled(!system.outputs.empty());
    const Role role = system.outputs.empty() ? Role::Tweeter : system.outputs[chosen()].role;
    m_form->setRowVisible(m_nearField, (role == Role::Woofer || role == Role::Midrange ||
                                        (role == Role::Main && system.isMeasuredAtAngles())) &&
                                           !system.outputs[chosen()].measurements.empty());
    emit refreshed();
    if (system.outputs.empty())
        return;
    const Output& output = system.outputs[chosen()];
    m_name->setText(titleOf(output));
    m_role->setCurrentIndex(static_cast<int>(output.role));
    m_channel->setValue(output.channel);
    QStringList inputs;
    for (const SpeakerPosition input : system.inputs)
        inputs << QString::fromStdString(nameOf(input));
    m_plays->setChoices(
        inputs, [&](std::size_t i) { return std::ranges::count(output.plays, system.inputs[i]) > 0; });
    m_safeFrom->setText(QString::fromStdString(formatNumberOr("", output.safeFromHz)));
    const std::vector<Output> holders = possibleHolders(system, output);
    QStringList links{tr("Its own")};
    for (const Output& holder : holders)
        links << tr("As %1").arg(titleOf(holder));
    setItems(*m_link, links);
    const auto holder = std::ranges::find(holders, output.linkedTo, &Output::id);
    m_link->setCurrentIndex(holder == holders.end() ? 0 : static_cast<int>(holder - holders.begin()) + 1);
}

} // namespace polewright
