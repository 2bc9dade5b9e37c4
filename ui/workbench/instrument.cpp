#include "ui/workbench/instrument.h"

#include "ui/widgets/level_meter.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/path_form.h"

#include <QHideEvent>
#include <QPushButton>
#include <QShortcut>

namespace polewright {

Instrument::Instrument(const Parts& parts, const QString& title, const QString& explanation,
                       const QString& startText, std::initializer_list<const char*> inputOptions)
    : m_document(parts.document),
      m_runner(parts.host),
      m_page(layOutPage(*this, title, explanation)),
      m_notice(new Notice),
      m_path(new PathForm(parts.document, parts.setup, inputOptions)),
      m_meter(new LevelMeter(tr("Input level"))),
      m_start(makeMainButton(startText))
{
    m_meter->setObjectName(QStringLiteral("instrument-meter"));
    m_page.centre->addWidget(m_notice);
    connect(m_path, &PathForm::devicesWanted, this, &Instrument::devicesWanted);
    connect(m_start, &QPushButton::clicked, this, [this] {
        if (m_runner.isRunning())
            m_runner.stop();
        else
            start();
    });
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, &m_runner, &AudioRunner::stop);
    connect(&m_runner, &AudioRunner::reported, m_notice, &Notice::report);
    connect(&m_runner, &AudioRunner::progressed, this,
            [this, &setup = parts.setup](const Progress& progress) {
                m_meter->setReadings(progress.meters, setup.sensitivityDbfs());
                if (progress.share > 0)
                    m_start->setText(tr("Stop (%1% done)").arg(qRound(100 * progress.share)));
            });
    connect(&m_runner, &AudioRunner::stateChanged, this, [this, startText] {
        m_start->setText(m_runner.isRunning() ? tr("Stop") : startText);
        m_path->setDisabled(m_runner.isRunning());
        m_meter->setReadings({}, {});
    });
}

Instrument::~Instrument()
{
    m_runner.disconnect();
}

void Instrument::addSharedParts()
{
    m_page.centre->addWidget(m_meter);
    m_page.settings->addSpacing(8);
    m_page.settings->addWidget(m_path);
    m_page.actions->addWidget(m_start);
}

void Instrument::run(const std::function<AudioRunner::Job(const MeasureSettings&)>& makeJob)
{
    try {
        if (!OptionForm::commitAll(*this))
            throw Error("A setting was not accepted. Correct it first: the reason stands below its field.");
        m_runner.run(makeJob(m_path->settings()));
    } catch (const Error& error) {
        m_notice->report(QString::fromUtf8(error.what()));
    }
}

void Instrument::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        m_runner.stop(); // No sound may play while Stop is out of sight.
}

} // namespace polewright
