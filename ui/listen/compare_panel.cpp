#include "ui/listen/compare_panel.h"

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
      m_pairForm(makeForm()),
      m_sides{new QComboBox, new QComboBox}
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(makeExplanation(
        tr("All are equally loud, so that none wins by its level. The number keys switch too.")));
    // A button's number is its method's, from 1.
    for (int number = 0; number <= std::ssize(methods()); ++number) {
        auto* button = new QRadioButton(QStringLiteral("%1   %2").arg(number).arg(
            number == 0 ? tr("Bypass") : tr(methods()[number - 1].title)));
        button->setObjectName(QStringLiteral("hear-") +
                              QLatin1String(number == 0 ? "bypass" : methods()[number - 1].name));
        if (number < 10)
            button->setShortcut(QKeySequence(Qt::Key_0 + number));
        m_buttons->addButton(button, number);
        column->addWidget(button);
    }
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
        m_player.change(
            [=](auto& listening) { listening.method = number == 0 ? nullptr : &methods()[number - 1]; });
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

void ComparePanel::showChoices()
{
    const PreviewPlayer::Listening& listening = m_player.listening();
    for (int number = 1; number <= std::ssize(methods()); ++number) {
        const Method& method = methods()[number - 1];
        const FinishedDesigns::Design design = m_designs.of(method);
        QAbstractButton* button = m_buttons->button(number);
        button->setEnabled(design.channels != nullptr);
        button->setVisible(method.origin != MethodOrigin::User || design.isCurrent || design.channels);
        button->setToolTip(design.failure.isEmpty() ? tr(method.summary) : design.failure.toHtmlEscaped());
    }
    m_buttons
        ->button(listening.method == nullptr ? 0 : static_cast<int>(listening.method - methods().data()) + 1)
        ->setChecked(true);

    QStringList names;
    for (const Loudspeaker& loudspeaker : m_designs.loudspeakers())
        names << loudspeaker.name;
    for (std::size_t side = 0; side < m_sides.size(); ++side) {
        setItems(*m_sides.at(side), names);
        m_sides.at(side)->setCurrentIndex(static_cast<int>(listening.pair.at(side)));
        m_pairForm->setRowVisible(m_sides.at(side), names.size() > 1);
    }
}

} // namespace polewright
