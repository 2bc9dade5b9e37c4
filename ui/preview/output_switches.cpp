#include "ui/preview/output_switches.h"

#include "ui/figures/text.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace polewright {

OutputSwitches::OutputSwitches(PreviewPlayer& player) : m_player(player), m_grid(new QGridLayout(this))
{
    setObjectName(QStringLiteral("output-switches"));
    m_grid->setContentsMargins(0, 0, 0, 0);
    hide();
    connect(&player, &PreviewPlayer::changed, this, &OutputSwitches::showChoices);
    QMetaObject::invokeMethod(this, &OutputSwitches::showChoices,
                              Qt::QueuedConnection); // Once it has a parent.
}

QToolButton* OutputSwitches::makeSwitch(int channel, const QString& name, bool isSolo)
{
    auto* button = new QToolButton;
    const QString purpose = isSolo ? tr("Solo: hear only %1").arg(name) : tr("Mute %1").arg(name);
    button->setObjectName(QStringLiteral("%1-%2").arg(QLatin1String(isSolo ? "solo" : "mute")).arg(channel));
    button->setText(QLatin1String(isSolo ? "S" : "M"));
    button->setAccessibleName(purpose);
    button->setToolTip(asLiteral(purpose));
    button->setCheckable(true);
    button->setFixedSize(QSize(1, 1) * (fontMetrics().height() + 8));
    button->setStyleSheet(
        QStringLiteral(
            "QToolButton:checked { background: %1; color: white; font-weight: bold; border-radius: 3px; }")
            .arg(QLatin1String(isSolo ? "#0072B2" : "#D53C00")));
    const Channels channels = isSolo ? &PreviewPlayer::Listening::soloed : &PreviewPlayer::Listening::muted;
    connect(button, &QToolButton::clicked, this, [this, channel, channels] {
        m_player.change([=](PreviewPlayer::Listening& listening) {
            if ((listening.*channels).erase(channel) == 0)
                (listening.*channels).insert(channel);
        });
    });
    m_switches.push_back({button, channel, channels});
    return button;
}

void OutputSwitches::listOutputs()
{
    m_outputs = m_player.switchedOutputs();
    m_switches.clear();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const int columns = m_outputs.size() == 5 || m_outputs.size() == 6 ? 3 : 4;
    for (int place = 0; const auto& [channel, text] : m_outputs) {
        const QString name = QString::fromStdString(text);
        auto* label = new QLabel(name);
        label->setTextFormat(Qt::PlainText);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setToolTip(asLiteral(tr("%1, on channel %2").arg(name, QString::number(channel))));
        auto* cell = new QWidget;
        auto* row = new QHBoxLayout(cell);
        row->setContentsMargins(0, 0, 0, 0);
        row->setSpacing(2);
        row->addWidget(makeSwitch(channel, name, true));
        row->addWidget(makeSwitch(channel, name, false));
        row->addSpacing(4);
        row->addWidget(label, 1);
        m_grid->addWidget(cell, place / columns, place % columns);
        ++place;
    }
    setVisible(!m_outputs.empty());
}

void OutputSwitches::showChoices()
{
    if (m_outputs != m_player.switchedOutputs())
        listOutputs();
    for (const Switch& each : m_switches)
        each.button->setChecked((m_player.listening().*each.channels).contains(each.channel));
}

} // namespace polewright
