#include "ui/window/welcome_page.h"

#include "ui/widgets/page_layout.h"
#include "ui/window/theme.h"

namespace polewright {

WelcomePage::WelcomePage()
{
    auto* choices = new QHBoxLayout;
    choices->setSpacing(28);
    choices->addStretch();
    const auto offer = [&](const char* name, const QString& title, const QString& explanation,
                           void (WelcomePage::*chosen)()) {
        QPushButton* button = makeMainButton(title);
        button->setObjectName(QLatin1String(name));
        connect(button, &QPushButton::clicked, this, chosen);
        QLabel* label = makeExplanation(explanation);
        label->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
        label->setFixedSize(38 * fontMetrics().averageCharWidth(), 5 * fontMetrics().height());
        auto* column = new QVBoxLayout;
        column->addWidget(button);
        column->addWidget(label);
        choices->addLayout(column);
    };
    offer("welcome-measure", tr("Measure my speakers"),
          tr("You need a measurement microphone and a quiet minute."), &WelcomePage::measureChosen);
    offer("welcome-open", tr("Open files…"),
          tr("A project, or measurements from REW, ARTA, Klippel and others. You can drop them here too."),
          &WelcomePage::openChosen);
    offer("welcome-demo", tr("Try the demo room"), tr("A simulated pair of loudspeakers. It plays no sound."),
          &WelcomePage::demoChosen);
    choices->addStretch();

    auto* column = new QVBoxLayout(this);
    column->addStretch(2);
    auto* emblem = new QLabel;
    emblem->setPixmap(applicationIcon().pixmap(QSize(96, 96), devicePixelRatioF()));
    column->addWidget(emblem, 0, Qt::AlignHCenter);
    column->addWidget(makeHeading(QStringLiteral("Polewright"), 2.8), 0, Qt::AlignHCenter);
    QLabel* motto =
        makeExplanation(tr("Measure a loudspeaker, see what is wrong, and get an equalizer for it."));
    motto->setAlignment(Qt::AlignHCenter);
    column->addWidget(motto);
    column->addSpacing(36);
    column->addLayout(choices);
    column->addStretch(3);
}

} // namespace polewright
