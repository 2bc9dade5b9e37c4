#include "ui/listen/abx_panel.h"

#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QButtonGroup>
#include <QComboBox>

namespace polewright {

AbxPanel::AbxPanel(PreviewPlayer& player)
    : m_player(player),
      m_conditions{new QComboBox, new QComboBox},
      m_count(new QComboBox),
      m_setup(new QWidget),
      m_letters(new QButtonGroup(this)),
      m_trial(makeHeading({}, 1)),
      m_buttons(makeTrialButtons()),
      m_start(new QPushButton),
      m_score(new Notice)
{
    const auto listConditions = [this] {
        QStringList titles;
        for (const ListeningCondition& condition : m_player.conditions())
            titles << condition.title();
        if (titles.size() == m_conditions[0]->count() &&
            titles.back() == m_conditions[0]->itemText(m_conditions[0]->count() - 1))
            return;
        m_trials.reset();
        for (QComboBox* box : m_conditions)
            setItems(*box, titles);
        m_conditions[0]->setCurrentText(m_player.listening().heard.title());
        showState();
    };
    connect(&player, &PreviewPlayer::changed, this, listConditions);
    connect(&player, &PreviewPlayer::changed, this, [this] {
        if (isRunning() && !checkConditions()) { // The bypass would stand in for it, unseen.
            m_trials.reset();
            showState();
        }
    });
    m_count->addItems({"8", "12", "16", "24"});
    m_count->setCurrentIndex(1);
    QFormLayout* form = makeForm();
    m_setup->setLayout(form);
    addField(*form, tr("A"), m_conditions[0], "abx-a", tr("One of the two that you compare"));
    addField(*form, tr("B"), m_conditions[1], "abx-b", tr("The other one"));
    addField(*form, tr("Trials"), m_count, "abx-trials", tr("More trials can prove a smaller difference"));
    m_start->setObjectName(QStringLiteral("abx-start"));

    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(
        makeExplanation(tr("Can you really hear it? In each trial, X is secretly A or B. Switch as often "
                           "as you like, and say which. The score comes at the end.")));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_setup, m_buttons, m_start, m_score})
        column->addWidget(widget);
    listConditions();
    connect(m_start, &QPushButton::clicked, this, [this] { isRunning() ? end() : begin(); });
    connect(m_letters, &QButtonGroup::idClicked, this, &AbxPanel::hear);
}

QWidget* AbxPanel::makeTrialButtons()
{
    auto* buttons = new QWidget;
    auto* grid = new QGridLayout(buttons);
    grid->setContentsMargins(0, 8, 0, 8);
    grid->addWidget(m_trial, 0, 0, 1, 6);
    for (const auto& [letter, name] : {std::pair(0, 'A'), std::pair(1, 'B'), std::pair(2, 'X')}) {
        auto* button = new QPushButton(QString(name));
        button->setObjectName(QStringLiteral("abx-hear-") + name);
        button->setCheckable(true);
        button->setShortcut(QKeySequence(QString(name)));
        button->setMinimumHeight(2 * button->sizeHint().height());
        button->setStyleSheet(
            QStringLiteral("QPushButton:checked { background: #0072B2; color: white; font-weight: bold; }"));
        m_letters->addButton(button, letter);
        grid->addWidget(button, 1, 2 * letter, 1, 2);
        if (name == 'X')
            continue;
        auto* guess = new QPushButton(tr("X is %1").arg(name));
        guess->setObjectName(QStringLiteral("abx-answer-") + name);
        grid->addWidget(guess, 2, 3 * letter, 1, 3);
        connect(guess, &QPushButton::clicked, this, [this, isA = name == 'A'] { answer(isA); });
    }
    return buttons;
}

ListeningCondition AbxPanel::conditionOf(std::size_t letter) const
{
    return m_player.conditions().at(m_conditions.at(letter)->currentIndex());
}

bool AbxPanel::checkConditions()
{
    QString obstacle;
    for (const ListeningCondition& condition : {conditionOf(1), conditionOf(0)}) {
        if (condition.method != nullptr && !m_player.equalizationOf(condition))
            obstacle = tr("%1 has no design yet. Wait for it, or choose another.").arg(condition.title());
        else if (const QString failure = m_player.failureOf(condition); !failure.isEmpty())
            obstacle = tr("%1 cannot be played. %2").arg(condition.title(), failure);
    }
    if (!obstacle.isEmpty())
        m_score->report(obstacle);
    return obstacle.isEmpty();
}

void AbxPanel::begin()
{
    if (!checkConditions())
        return;
    if (conditionOf(0) == conditionOf(1)) {
        m_score->report(tr("A and B are the same. Choose two different ones."));
        return;
    }
    m_score->dismiss();
    m_trials.emplace(m_count->currentText().toInt());
    hear(0);
    if (!m_player.isPlaying())
        m_player.play();
}

void AbxPanel::end()
{
    if (const std::optional<AbxTrials> trials = std::exchange(m_trials, std::nullopt)) {
        m_score->report(textOf(trials->score()), trials->isOver() && trials->chanceOfGuessing() <= 0.05
                                                     ? Notice::Kind::Success
                                                     : Notice::Kind::Warning);
        hear(0);
    }
}

void AbxPanel::hear(int letter)
{
    m_letters->button(letter)->setChecked(true);
    const bool isA = letter == 2 && m_trials ? m_trials->isXTheSameAsA() : letter == 0;
    m_player.change([&](auto& listening) { listening.heard = conditionOf(isA ? 0 : 1); });
    showState();
}

void AbxPanel::answer(bool isXTheSameAsA)
{
    if (!m_trials)
        return;
    m_trials->answer(isXTheSameAsA);
    if (m_trials->isOver())
        end();
    else
        hear(0); // Staying on X would tell whether it has changed.
}

void AbxPanel::showState()
{
    m_setup->setEnabled(!isRunning());
    m_buttons->setVisible(isRunning());
    m_start->setText(isRunning() ? tr("Give up") : tr("Start the test"));
    if (m_trials)
        m_trial->setText(tr("Trial %1 of %2").arg(m_trials->answered() + 1).arg(m_trials->trials()));
    emit changed();
}

} // namespace polewright
