#include "ui/inspect/alignment_panel.h"

#include "core/acoustics/crossover_options.h"
#include "ui/figures/curve_views.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>

namespace polewright {

AlignmentPanel::AlignmentPanel(const Document& document)
    : m_document(document),
      m_form(new QWidget),
      m_subwoofer(new QComboBox),
      m_mains(new QComboBox),
      m_position(new QComboBox),
      m_notice(new Notice),
      m_plot(new ResponsePlot(tr("The subwoofer with the mains"))),
      m_advice(new Notice)
{
    QVBoxLayout* centre = makeColumn(*this);
    centre->addWidget(m_notice);
    centre->addWidget(m_plot, 1);
    centre->addWidget(m_advice);

    QFormLayout* sources = makeWideForm();
    addField(*sources, tr("Subwoofer"), m_subwoofer, "align-subwoofer",
             tr("The one to delay, invert or turn up"));
    addField(*sources, tr("Mains"), m_mains, "align-mains", tr("The loudspeaker that it hands over to"));
    addField(*sources, tr("Position"), m_position, "align-position",
             tr("The spot at which the two are to sum best"));
    auto* crossover = new OptionForm(*this, crossoverOptions());
    crossover->add("crossover",
                   {{tr("Automatic"), "auto"}, {"60", "60"}, {"80", "80"}, {"100", "100"}, {"120", "120"}});
    crossover->add("add-crossover");
    QVBoxLayout* side = makeColumn(*m_form);
    side->addWidget(makeExplanation(
        tr("Finds the delay, the polarity and the level with which a subwoofer sums best "
           "with the mains. Measure each by itself, from one spot and with a timing reference.")));
    side->addLayout(sources);
    side->addWidget(crossover);

    m_jobs.announce(*this, tr("Analysing"), BackgroundJobs::OnCancel::Pause);
    for (const QComboBox* box : {m_subwoofer, m_mains, m_position})
        connect(box, &QComboBox::activated, this, &AlignmentPanel::refresh);
    connect(&document, &Document::outputsChanged, this, &AlignmentPanel::listLoudspeakers);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
}

void AlignmentPanel::setSettings(const CrossoverSettings& settings)
{
    if (std::exchange(m_crossover, settings) == settings)
        return;
    emit settingsChanged();
    refresh();
}

void AlignmentPanel::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void AlignmentPanel::listLoudspeakers()
{
    const std::vector<Output>& all = m_document.measuredOutputs();
    const QStringList names = outputNames(all);
    const bool isSameCount = m_mains->count() == names.size();
    const std::array chosen{m_subwoofer->currentIndex(), m_mains->currentIndex()};
    setItems(*m_subwoofer, names);
    setItems(*m_mains, names);
    const auto subwoofer = std::ranges::find_if(all, &Output::seemsToBeSubwoofer);
    const auto mains = std::ranges::find_if_not(all, &Output::seemsToBeSubwoofer);
    const auto indexOf = [&](auto found) {
        return found != all.end() ? static_cast<int>(found - all.begin()) : -1;
    };
    m_subwoofer->setCurrentIndex(isSameCount ? chosen[0] : indexOf(subwoofer));
    m_mains->setCurrentIndex(isSameCount ? chosen[1] : indexOf(mains));
    refresh();
}

void AlignmentPanel::refresh()
{
    m_jobs.cancel();
    if (!isVisible())
        return;
    m_notice->dismiss();
    m_advice->dismiss();
    m_plot->setScene(emptyLevelScene());
    if (std::min(m_subwoofer->currentIndex(), m_mains->currentIndex()) < 0 ||
        m_subwoofer->currentIndex() == m_mains->currentIndex()) {
        m_position->clear();
        m_notice->report(
            tr("This takes two loudspeakers. Measure or open the subwoofer and one of the mains, and "
               "choose them on the right."),
            Notice::Kind::Warning);
        return;
    }
    const auto& mainsPositions = m_document.measuredOutputs().at(m_mains->currentIndex()).measurements;
    const auto& subwooferPositions =
        m_document.measuredOutputs().at(m_subwoofer->currentIndex()).measurements;
    setItems(*m_position, measurementNames(m_document.measuredOutputs().at(m_mains->currentIndex())));
    const std::size_t place = m_position->currentIndex();
    const auto& mains = mainsPositions[place];
    const auto named = std::ranges::find(subwooferPositions, mains->name, &Measurement::name);
    const auto& subwoofer = named != subwooferPositions.end()
                                ? *named
                                : subwooferPositions[std::min(place, subwooferPositions.size() - 1)];
    QStringList remarks;
    if (named == subwooferPositions.end() && mainsPositions.size() + subwooferPositions.size() > 2)
        remarks << tr("The subwoofer's position is %1.").arg(QString::fromStdString(subwoofer->name));
    if (mains->isSimulated || subwoofer->isSimulated)
        remarks << tr("This measurement is simulated.");
    m_jobs.add(
        [this, mains, subwoofer, crossover = m_crossover, remark = remarks.join(' ')](const auto& job) {
            job.deliver([this, remark, alignment = alignSubwoofer(*mains, *subwoofer, crossover)] {
                showAlignment(alignment, remark);
            });
        });
}

void AlignmentPanel::showAlignment(const SubwooferAlignment& alignment, const QString& remark)
{
    m_plot->setScene(alignmentScene(alignment));
    m_notice->report(linesOf(alignment.warnings), Notice::Kind::Warning);
    m_advice->report((linesOf(alignment.advice()) + '\n' + remark).trimmed(), Notice::Kind::Success);
}

} // namespace polewright
