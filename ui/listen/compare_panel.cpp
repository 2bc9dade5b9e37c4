#include "ui/listen/compare_panel.h"

#include "ui/figures/text.h"
#include "ui/widgets/page_layout.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QRadioButton>

namespace polewright {

ComparePanel::ComparePanel(PreviewPlayer& player, const FinishedDesigns& designs)
    : m_player(player),
      m_designs(designs),
      m_buttons(new QButtonGroup(this)),
      m_list(new QVBoxLayout),
      m_pairForm(makeForm()),
      m_sides{new QComboBox, new QComboBox}
{
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(makeExplanation(
        tr("All are equally loud, so that none wins by its level. The number keys switch too.")));
    column->addLayout(m_list);
    auto* room = new QCheckBox(tr("Through the measured room"));
    room->setObjectName(QStringLiteral("room"));
    room->setToolTip(
        tr("For headphones: you hear your loudspeakers and your room, as measured at the first position"));
    column->addSpacing(8);
    column->addWidget(room);
    column->addLayout(m_pairForm);
    addField(*m_pairForm, tr("On the left"), m_sides[0], "left",
             tr("The loudspeaker whose equalizer the left channel gets"));
    addField(*m_pairForm, tr("On the right"), m_sides[1], "right",
             tr("The loudspeaker whose equalizer the right channel gets"));
    showChoices();

    connect(m_buttons, &QButtonGroup::idClicked, this, [this](int number) {
        m_player.change([&](auto& listening) { listening.heard = m_conditions[number]; });
    });
    connect(room, &QCheckBox::toggled, this,
            [this](bool isOn) { m_player.change([=](auto& listening) { listening.isInRoom = isOn; }); });
    for (std::size_t side = 0; side < m_sides.size(); ++side) {
        connect(m_sides.at(side), &QComboBox::activated, this, [this, side](int index) {
            m_player.change([=](auto& listening) { listening.pair.at(side) = index; });
        });
    }
    connect(&player, &PreviewPlayer::changed, this, &ComparePanel::showChoices);
}

void ComparePanel::listConditions()
{
    m_conditions = m_player.conditions();
    qDeleteAll(m_buttons->buttons());
    for (const ListeningCondition& condition : m_conditions) {
        const int number = m_list->count();
        auto* button = new QRadioButton(withoutMnemonic(
            number < 10 ? QStringLiteral("%1   %2").arg(number).arg(condition.title()) : condition.title()));
        button->setObjectName(QStringLiteral("hear-") + (number == 0 ? "bypass" : condition.method->name));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        if (number < 10)
            button->setShortcut(QKeySequence(Qt::Key_0 + number));
        m_buttons->addButton(button, number);
        m_list->addWidget(button);
    }
}

void ComparePanel::showChoices()
{
    if (m_conditions != m_player.conditions())
        listConditions();
    const PreviewPlayer::Listening& listening = m_player.listening();
    for (int number = 0; number < std::ssize(m_conditions); ++number) {
        const Method* method = m_conditions[number].method;
        QAbstractButton* button = m_buttons->button(number);
        if (m_conditions[number] == listening.heard)
            button->setChecked(true);
        if (method == nullptr || method == &importedMethod())
            continue;
        const FinishedDesigns::Design design = m_designs.of(*method);
        button->setEnabled(design.channels != nullptr);
        button->setHidden(method->origin == MethodOrigin::User && !design.isCurrent && !design.channels);
        button->setToolTip(design.failure.isEmpty() ? tr(method->summary) : asLiteral(design.failure));
    }

    const QStringList names = outputNames(m_designs.outputs());
    for (std::size_t side = 0; side < m_sides.size(); ++side) {
        setItems(*m_sides.at(side), names);
        m_sides.at(side)->setCurrentIndex(static_cast<int>(listening.pair.at(side)));
        m_pairForm->setRowVisible(m_sides.at(side), names.size() > 1);
    }
}

} // namespace polewright
