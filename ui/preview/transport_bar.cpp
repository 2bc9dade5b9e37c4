#include "ui/preview/transport_bar.h"

#include "ui/preview/output_switches.h"
#include "ui/widgets/level_meter.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace polewright {
namespace {

constexpr int positionStepsPerSecond = 10;

QString clockText(double seconds)
{
    const auto whole = static_cast<int>(seconds);
    return QStringLiteral("%1:%2").arg(whole / 60).arg(whole % 60, 2, 10, QChar('0'));
}

QSlider* makeSlider(const char* name, const QString& label, const QString& toolTip)
{
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(QLatin1String(name));
    slider->setAccessibleName(label);
    slider->setToolTip(toolTip);
    return slider;
}

/// By device channel. One that no output hangs on has no name.
QStringList namesByChannel(const std::map<int, std::string>& outputs)
{
    QStringList names;
    for (const auto& [channel, name] : outputs) {
        names.resize(channel);
        names.back() = QString::fromStdString(name);
    }
    return names;
}

} // namespace

TransportBar::TransportBar(PreviewPlayer& player)
    : m_player(player),
      m_position(makeSlider("position", tr("Place"), tr("The place in the music"))),
      m_time(new QLabel),
      m_volume(
          makeSlider("volume", tr("Volume"), tr("At 0 dB, the music is no louder than in any other player"))),
      m_volumeText(new QLabel),
      m_meter(new LevelMeter(tr("Output"))),
      m_clipLight(new QLabel(tr("Clip")))
{
    m_position->setSingleStep(5 * positionStepsPerSecond);
    m_position->setPageStep(15 * positionStepsPerSecond);
    m_volume->setRange(-60, 0);
    m_volume->setPageStep(3);
    m_time->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("00:00 / 00:00")));
    m_meter->setObjectName(QStringLiteral("output-meter"));
    m_meter->setToolTip(tr("The level that goes to the device. The mark is the recent peak"));
    m_clipLight->setObjectName(QStringLiteral("clip"));
    m_clipLight->setAlignment(Qt::AlignCenter);
    m_clipLight->setToolTip(tr("Lights up when the safety limiter holds the sound back. Lower the volume"));
    m_clipHold.setSingleShot(true);
    auto* loop = new QCheckBox(tr("Loop"));
    loop->setChecked(player.listening().loops);
    loop->setToolTip(tr("Starts the music again at its end"));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setColumnStretch(1, 1);
    grid->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance(tr("Place")) + 6);
    grid->addWidget(new QLabel(tr("Place")), 0, 0);
    grid->addWidget(m_position, 0, 1);
    grid->addWidget(m_time, 0, 2, Qt::AlignRight);
    grid->addWidget(loop, 0, 3);
    grid->addWidget(new QLabel(tr("Volume")), 1, 0);
    grid->addWidget(m_volume, 1, 1);
    grid->addWidget(m_volumeText, 1, 2, Qt::AlignRight);
    grid->addWidget(m_meter, 2, 0, 1, 3);
    grid->addWidget(m_clipLight, 2, 3, Qt::AlignTop);
    grid->addWidget(new OutputSwitches(player), 3, 0, 1, 4);
    m_time->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setClipLight(false);
    showChoices();

    const auto seek = [this] {
        m_player.seek(static_cast<double>(m_position->sliderPosition()) / positionStepsPerSecond);
    };
    connect(m_position, &QSlider::actionTriggered, this, seek);
    connect(m_volume, &QSlider::valueChanged, this, [this](int volumeDb) {
        m_player.change([=](auto& listening) { listening.volumeDb = volumeDb; });
    });
    connect(loop, &QCheckBox::toggled, this,
            [this](bool isOn) { m_player.change([=](auto& listening) { listening.loops = isOn; }); });
    connect(&m_clipHold, &QTimer::timeout, this, [this] { setClipLight(false); });
    connect(&player, &PreviewPlayer::played, this, &TransportBar::showStatus);
    connect(&player, &PreviewPlayer::changed, this, &TransportBar::showChoices);
}

void TransportBar::setMetersShown(bool areShown)
{
    m_meter->setVisible(areShown);
    m_clipLight->setVisible(areShown);
}

void TransportBar::showStatus(const PreviewStatus& status)
{
    m_meter->setReadings(status.meters, {});
    if (std::exchange(m_limitedFrames, status.limitedFrames) < status.limitedFrames) {
        setClipLight(true);
        m_clipHold.start(2000);
    }
    if (std::exchange(m_gaps, status.gaps) < status.gaps)
        emit m_player.runner().reported(tr("The sound had a gap. Close other programs; for a live input, use "
                                           "one device for both directions."),
                                        NoticeKind::Warning);
    if (!status.lengthSeconds)
        return;
    m_position->setMaximum(static_cast<int>(*status.lengthSeconds * positionStepsPerSecond));
    if (!m_position->isSliderDown())
        m_position->setValue(static_cast<int>(status.positionSeconds * positionStepsPerSecond));
    m_time->setText(clockText(status.positionSeconds) + QStringLiteral(" / ") +
                    clockText(*status.lengthSeconds));
}

void TransportBar::showChoices()
{
    const QSignalBlocker blocker(m_volume);
    m_volume->setValue(static_cast<int>(m_player.listening().volumeDb));
    m_volumeText->setText(tr("%1 dB").arg(m_volume->value()));
    if (m_player.settings().file.empty()) {
        m_position->setMaximum(0);
        m_time->clear();
    }
    m_position->setEnabled(!m_player.settings().file.empty());
    m_meter->setChannelNames(namesByChannel(m_player.switchedOutputs()));
    if (!m_player.isPlaying())
        m_meter->setReadings({}, {});
}

void TransportBar::setClipLight(bool isOn)
{
    m_clipLight->setProperty("isOn", isOn);
    m_clipLight->setAccessibleDescription(isOn ? tr("The limiter is working") : QString());
    m_clipLight->setStyleSheet(
        QStringLiteral("QLabel { border-radius: 4px; padding: 3px; font-weight: bold; %1 }")
            .arg(QLatin1String(isOn ? "background: #D53C00; color: white;"
                                    : "background: rgba(128, 128, 128, 50); color: gray;")));
}

} // namespace polewright
