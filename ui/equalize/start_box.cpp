#include "ui/equalize/start_box.h"

#include "core/base/limits.h"
#include "core/signal/curve.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>

namespace polewright {

StartBox::StartBox(Document& document)
    : m_document(document), m_box(new QComboBox), m_figure(makeHeading({}, 1))
{
    m_box->setObjectName(QStringLiteral("start-method"));
    m_box->setToolTip(tr("Changing it makes it your own, under Manual"));
    m_box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_box->setMinimumContentsLength(16);
    m_figure->setObjectName(QStringLiteral("edit-figure"));
    m_figure->setSizePolicy(QSizePolicy::Ignored,
                            QSizePolicy::Preferred); // Its text changes with every move.
    m_figure->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* label = new QLabel(tr("Start from"));
    label->setBuddy(m_box);
    m_box->setAccessibleName(label->text());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(label);
    row->addWidget(m_box);
    row->addWidget(m_figure, 1);
    list();
    connect(m_box, &QComboBox::activated, this, &StartBox::choose);
    connect(&document, &Document::methodAdopted, this, &StartBox::list);
    connect(&document, &Document::storedEqualizersChanged, this, &StartBox::list);
}

void StartBox::showFigure(const QString& text)
{
    m_figure->setText(text);
}

void StartBox::list()
{
    QStringList titles;
    for (const Method& method : methods())
        titles << tr(method.title);
    for (const StoredEqualizer& stored : m_document.storedEqualizers())
        titles << QString::fromStdString(stored.name);
    setItems(*m_box, titles);
    m_box->setCurrentIndex(static_cast<int>(&m_document.adoptedMethod() - methods().data()));
}

void StartBox::choose(int index)
{
    const Output* current = m_document.current();
    if (index >= std::ssize(methods()) && current != nullptr) {
        const FilterChannel* found =
            m_document.storedEqualizers()
                .at(index - methods().size())
                .channelFor(current->name, m_document.task().system.placeOf(current->id),
                            current->deviceChannel());
        const FilterChannel channel = found != nullptr ? *found : FilterChannel();
        const ParametricDevice device = m_document.settings().device;
        if (!channel.parametric.empty())
            m_document.editFilters(mapped(channel.parametric, [&](const ParametricFilter& own) {
                return EditedFilter{device.nearest(own)};
            }));
        else if (!channel.filter.sections.empty() && channel.filter.sections.size() <= limits::sections)
            m_document.editPoles(mapped(channel.filter.sections, [&](const Section& section) {
                return PolePlace::of(section.poles, channel.filter.sampleRateHz);
            }));
    } else if (index < std::ssize(methods()) &&
               std::ranges::count(comparedMethods(m_document.settings()), &methods()[index]) > 0) {
        m_document.adoptMethod(methods()[index].name);
    }
    list();
}

} // namespace polewright
