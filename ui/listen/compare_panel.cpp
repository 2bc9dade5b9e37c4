#include "ui/listen/compare_panel.h"

#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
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
      m_unplayed(new Notice),
      m_room(new QCheckBox(tr("Through the measured room"))),
      m_pairForm(makeForm()),
      m_sides{new QComboBox, new QComboBox}
{
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(makeExplanation(
        tr("All are equally loud, so that none wins by its level. The number keys switch too.")));
    column->addLayout(m_list);
    column->addWidget(m_unplayed);
    m_room->setObjectName(QStringLiteral("room"));
    m_room->setToolTip(
        tr("For headphones: you hear your loudspeakers and your room, as measured at the first position"));
    column->addSpacing(8);
    column->addWidget(m_room);
    column->addLayout(m_pairForm);
    addField(*m_pairForm, tr("On the left"), m_sides[0], "left",
             tr("The loudspeaker whose equalizer the left channel gets"));
    addField(*m_pairForm, tr("On the right"), m_sides[1], "right",
             tr("The loudspeaker whose equalizer the right channel gets"));
    showChoices();

    connect(m_buttons, &QButtonGroup::idClicked, this, [this](int number) {
        m_player.change([&](auto& listening) { listening.heard = m_conditions[number]; });
    });
    connect(m_room, &QCheckBox::toggled, this,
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
        auto* button = new QRadioButton;
        button->setObjectName(QStringLiteral("hear-") + (number == 0 ? "bypass" : condition.method->name));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_buttons->addButton(button, number);
        m_list->addWidget(button);
    }
}

void ComparePanel::showCondition(int number)
{
    const ListeningCondition& condition = m_conditions[number];
    const Method* method = condition.method;
    QAbstractButton* button = m_buttons->button(number);
    QString failure = m_player.failureOf(condition);
    QString summary;
    bool isReady = true;
    if (method == nullptr && m_player.system() && m_player.system()->hasProtection()) {
        summary = tr("The equalizers are off. The crossovers stay on");
    } else if (method != nullptr && method != &importedMethod()) {
        const FinishedDesigns::Design design = m_designs.of(*method);
        failure = design.failure.isEmpty() ? failure : design.failure;
        summary = tr(method->summary);
        isReady = design.channels != nullptr;
        button->setHidden(method->origin == MethodOrigin::User && !design.isCurrent && !design.channels);
    }
    const QString title =
        failure.isEmpty() ? condition.title() : tr("%1 (cannot be played)").arg(condition.title());
    button->setText(withoutMnemonic(number < 10 ? QStringLiteral("%1   %2").arg(number).arg(title) : title));
    if (number < 10) // A new text takes the shortcut away.
        button->setShortcut(QKeySequence(Qt::Key_0 + number));
    button->setEnabled(isReady && failure.isEmpty());
    button->setToolTip(failure.isEmpty() ? summary : asLiteral(failure));
}

void ComparePanel::showChoices()
{
    if (m_conditions != m_player.conditions())
        listConditions();
    const PreviewPlayer::Listening& listening = m_player.listening();
    QStringList unplayed;
    for (int number = 0; number < std::ssize(m_conditions); ++number) {
        const ListeningCondition& condition = m_conditions[number];
        showCondition(number);
        if (condition == listening.heard)
            m_buttons->button(number)->setChecked(true);
        if (const QString failure = m_player.failureOf(condition); !failure.isEmpty())
            unplayed << tr("%1 cannot be played. %2").arg(condition.title(), failure);
    }
    if (m_player.system() && listening.heard.method != nullptr && !m_player.equalizationOf(listening.heard))
        unplayed << tr("Until there is a design, you hear the system without equalizers.");
    if (std::exchange(m_unplayedText, unplayed.join('\n')) != unplayed.join('\n'))
        m_unplayed->report(m_unplayedText, Notice::Kind::Warning);
    m_room->setVisible(m_player.offersRoom());

    const QStringList names = outputNames(m_designs.outputs());
    for (std::size_t side = 0; side < m_sides.size(); ++side) {
        setItems(*m_sides.at(side), names);
        m_sides.at(side)->setCurrentIndex(static_cast<int>(listening.pair.at(side)));
        m_pairForm->setRowVisible(m_sides.at(side), m_player.needsPair());
    }
}

} // namespace polewright
