#include "ui/system/crossover_form.h"

#include "ui/figures/text.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QLineEdit>

namespace polewright {
namespace {

QString frequencyText(NumberRange rangeHz)
{
    return QString::fromStdString(formatNumberList(rangeHz.lowest == rangeHz.highest
                                                       ? std::vector{rangeHz.lowest}
                                                       : std::vector{rangeHz.lowest, rangeHz.highest}));
}

} // namespace

CrossoverForm::CrossoverForm(Document& document) : SystemForm(document)
{
    m_list = addChooser(
        tr("Crossover"), "crossover", [](System& system) { system.crossovers.emplace_back(); },
        [](System& system, std::size_t place) {
            system.crossovers.erase(system.crossovers.begin() + static_cast<std::ptrdiff_t>(place));
        });
    m_list->setPlaceholderText(tr("None"));
    m_low = addTicks(
        tr("Low side"), "crossover-low", tr("The outputs that get the low-pass"), tr("None"),
        [this](System& system, int index) { toggle(chosenIn(system).low, system.outputs.at(index).id); });
    m_high = addTicks(
        tr("High side"), "crossover-high", tr("The outputs that get the high-pass"), tr("None"),
        [this](System& system, int index) { toggle(chosenIn(system).high, system.outputs.at(index).id); });
    m_frequency = addText(tr("Frequency (Hz)"), "crossover-frequency",
                          tr("One frequency, or a range such as 60:120 in which the design chooses"),
                          [this](System& system, const std::string& text) {
                              const std::vector<double> endsHz = parseNumberList(text, {5, 20'000});
                              if (endsHz.empty() || endsHz.size() > 2 || endsHz.front() > endsHz.back())
                                  throw Error("Give one frequency, or a range such as 60:120.");
                              chosenIn(system).frequencyHz = {endsHz.front(), endsHz.back()};
                          });
    m_type = addChoice(tr("Type"), "crossover-type", {}, [this](System& system, int index) {
        chosenIn(system).type = crossoverTypes().at(index);
    });
    for (const CrossoverType type : crossoverTypes())
        m_type->addItem(textOf(type.title()));
    widenList(*m_type);
}

Crossover& CrossoverForm::chosenIn(System& system) const
{
    return system.crossovers.at(m_list->currentIndex());
}

void CrossoverForm::refresh()
{
    const System& system = m_document.system();
    const int before = std::max(m_list->currentIndex(), 0);
    QStringList titles;
    for (const Crossover& crossover : system.crossovers)
        titles << tr("%1 Hz").arg(frequencyText(crossover.frequencyHz));
    setItems(*m_list, titles);
    m_list->setCurrentIndex(std::min(before, m_list->count() - 1));
    m_list->setEnabled(!titles.empty());
    for (QWidget* field : std::initializer_list<QWidget*>{m_low, m_high, m_frequency, m_type})
        m_form->setRowVisible(field, !titles.empty());
    if (titles.empty())
        return;
    const Crossover& crossover = system.crossovers[m_list->currentIndex()];
    for (const auto& [field, side] : {std::pair(m_low, &crossover.low), std::pair(m_high, &crossover.high)})
        field->setChoices(outputNames(system.outputs), [&, ids = side](std::size_t place) {
            return std::ranges::count(*ids, system.outputs[place].id) > 0;
        });
    m_frequency->setText(frequencyText(crossover.frequencyHz));
    m_type->setCurrentText(textOf(crossover.type.title()));
}

} // namespace polewright
