#include "ui/report/report.h"

#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/assessment/comparison_verdict.h"
#include "core/design/assessment/explanation.h"
#include "core/design/assessment/seat_figures.h"
#include "core/design/settings/options.h"
#include "core/design/settings/target_text.h"
#include "core/design/system/alignment.h"
#include "core/io/filter_file.h"
#include "core/io/reports/bass_summary.h"
#include "core/io/reports/design_summary.h"
#include "core/io/reports/driver_summary.h"
#include "core/io/reports/system_summary.h"
#include "core/signal/curve.h"
#include "ui/figures/crossover_scenes.h"
#include "ui/figures/design_scenes.h"
#include "ui/figures/directivity_scenes.h"
#include "ui/figures/inspection.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/result_scenes.h"
#include "ui/figures/system_scenes.h"
#include "ui/figures/take_text.h"
#include "ui/figures/text.h"

#include <QCoreApplication>
#include <QDateTime>

namespace polewright {
namespace {

/// What takes a design or a fit for every measurement is left out of the report on so many.
bool isLarge(const System& system)
{
    constexpr std::size_t mostMeasurements = 16;
    return system.measurementCount() > mostMeasurements;
}

/// Of so many outputs, those of one kind share their room and rank the methods much alike, so the first
/// stands for the rest.
bool isToldInFull(const System& system, std::size_t place)
{
    const auto kindOf = [](const Output& output) {
        return output.seemsToBeSubwoofer() ? Role::Subwoofer : output.role;
    };
    return !isLarge(system) || system.outputs.size() <= 2 ||
           &*std::ranges::find(system.outputs, kindOf(system.outputs[place]), kindOf) ==
               &system.outputs[place];
}

/// Appends one part of the report after another.
class ReportMaker {
public:
    ReportMaker(const Project& project, const Cancellation& cancellation)
        : m_project(project), m_cancellation(cancellation)
    {
    }

    void addSetUp()
    {
        add(Report::Paragraph{
            QObject::tr("Written by Polewright %1 on %2.")
                .arg(QCoreApplication::applicationVersion(),
                     QDateTime::currentDateTime().toString(QStringLiteral("yyyy-MM-dd HH:mm")))});
        add(Report::Heading{QObject::tr("Set-up")});
        if (!m_project.notes.empty())
            add(Report::Paragraph{QString::fromStdString(m_project.notes)});
        Report::Table takes{.hasHeadings = false};
        for (const Output& loudspeaker : m_project.system.outputs) {
            for (const auto& position : loudspeaker.measurements)
                takes.rows.push_back(
                    {.title = loudspeaker.name + ": " + position->name,
                     .note = takeFacts(*position).join(QStringLiteral(" · ")).toStdString()});
        }
        add(takes);
    }

    void addCalibration()
    {
        add(Report::Heading{QObject::tr("Calibration")});
        std::vector<PlotCurve> curves;
        QStringList names;
        bool isAllInDbSpl = true;
        for (const Output& loudspeaker : m_project.system.outputs) {
            for (const auto& position : loudspeaker.measurements) {
                isAllInDbSpl = isAllInDbSpl && position->take.splOffsetDb;
                for (const AppliedCalibration& applied : position->take.calibrations) {
                    names << QString::fromStdString(applied.name);
                    addCalibrationCurve(curves, applied);
                }
            }
        }
        names.removeDuplicates();
        add(Report::Paragraph{(names.empty()
                                   ? QObject::tr("No calibration was applied by Polewright.")
                                   : QObject::tr("These responses were taken out of the measurements: %1.")
                                         .arg(names.join(QStringLiteral(", ")))) +
                              ' ' +
                              (isAllInDbSpl ? QObject::tr("Levels are in dB SPL.")
                                            : QObject::tr("Levels are not calibrated to dB SPL."))});
        PlotScene scene = levelAxesFor(curves, {20, 20'000}, false);
        scene.curves = curves;
        if (!curves.empty())
            add(Report::Plot{scene});
    }

    /// The preset, and whatever differs from it or decides the result most.
    void addSettings(const DesignSettings& settings)
    {
        const auto word = [](const QString& text) { return text.toStdString(); };
        std::string targetText = formatTarget(settings.target);
        if (const auto named = std::ranges::find(namedTargets(), settings.target.shape, &NamedTarget::shape);
            named != namedTargets().end())
            targetText = word(QObject::tr(named->title)) + " (" + targetText + ')';
        Report::Table table{
            {{.title = word(QObject::tr("Preset")),
              .note = word(QObject::tr(std::ranges::find(presets(), settings.preset, &Preset::name)->title))},
             {.title = word(QObject::tr("Method")),
              .note = word(QObject::tr(methodNamed(settings.method).title))},
             {.title = word(QObject::tr("Target")), .note = targetText}},
            false};
        for (const DesignOption& option : designOptions()) {
            const std::string value = option.format(settings);
            if (value != option.format(DesignSettings()) || &option == &designOption("sections"))
                table.rows.push_back({.title = word(QObject::tr(option.label)), .note = value});
        }
        add(Report::Heading{QObject::tr("Design settings")});
        add(table);
    }

    /// What each output is set to, and for each input that is a sum, its parts and every seat.
    void addSystem(const System& system, const SystemDesign& design, SystemDesigner& designer)
    {
        const double rateHz = design.filter.front().filter.sampleRateHz;
        const auto sounds = alignsSums(system, m_project.settings)
                                ? designer.seatSounds(system, m_project.settings, rateHz, m_cancellation)
                                : nullptr;
        add(Report::Heading{QObject::tr("System"), true});
        Report::Table outputs{.hasHeadings = false};
        for (const Output& output : system.outputs)
            outputs.rows.push_back({.title = output.name, .note = describe(system, output)});
        add(outputs);
        add(Report::Heading{QObject::tr("What each output is set to")});
        add(Report::Table{system.bass.isReceiver ? receiverRows(system, design.filter)
                                                 : outputRows(design.filter)});
        if (system.bass.isReceiver)
            add(Report::Paragraph{textOf(receiverRemark(system))});
        add(Report::Paragraph{(linesOf(remarksOn(design), ' ') + '\n' + linesOf(design.warnings)).trimmed()});
        if (design.bass && sounds != nullptr)
            addBass(system, design.filter, *design.bass, *sounds);
        for (std::size_t input = 0; sounds != nullptr && input < system.inputs.size(); ++input) {
            const std::vector<PredictedSum> sums = predictSums(system, design.filter, *sounds, input);
            add(Report::Heading{
                QObject::tr("Predicted sum") + ": " +
                QString::fromStdString(nameOf(system.inputs[input]) + ", " + sounds->seats.front())});
            add(Report::Plot{sumScene(system, sums.front())});
            if (sums.size() > 1)
                add(Report::Plot{seatSumsScene(*sounds, sums)});
        }
        for (const Multiway& loudspeaker : sounds != nullptr ? multiwaysOf(system) : std::vector<Multiway>())
            addCrossover(system, design, *sounds, loudspeaker.input);
        for (std::size_t input = 0; input < system.inputs.size(); ++input)
            addVerification(nameOf(system.inputs[input]), design.filter, input);
    }

    void addCrossover(const System& system, const SystemDesign& design, const SeatSounds& sounds,
                      std::size_t input)
    {
        const DesignSettings& project = m_project.settings;
        const CrossoverCurves curves = crossoverCurvesOf(system, project, design.filter, sounds, input);
        add(Report::Heading{QObject::tr("Crossover") + ": " +
                            QString::fromStdString(nameOf(system.inputs[input]))});
        add(Report::Plot{crossoverLevelScene(system, curves)});
        add(Report::Paragraph{linesOf(remarksOnCrossovers(system, curves), ' ')});
        add(Report::Plot{crossoverPhaseScene(system, curves)});
        if (!system.isMeasuredAtAngles() || sounds.seats.size() < 2 ||
            std::ranges::count(system.seats, seatAtAngle(0)) == 0)
            return;
        const Directivity directivity = predictedDirectivity(system, project, design.filter, sounds, input);
        for (const bool isVertical : {false, true}) {
            if (Orbit(directivity, isVertical).isMeasured())
                add(Report::Plot{directivityMapScene(directivity, isVertical)});
        }
        if (spinoramaOf(directivity).hasBothPlanes)
            add(Report::Plot{spinoramaScene(directivity)});
    }

    void addBass(const System& system, const SystemFilter& filter, const BassFigures& bass,
                 const SeatSounds& sounds)
    {
        add(Report::Heading{QObject::tr("How even the bass is")});
        add(Report::Table{bassRows(bass)});
        if (!system.bass.isReceiver && !system.subwoofers().empty())
            add(Report::Plot{tradeOffScene(bass)});
        if (!system.bass.hasSupport)
            return;
        for (const bool isAfter : {false, true}) {
            add(Report::Heading{QObject::tr("Predicted decay") + ": " +
                                (isAfter ? QObject::tr("After") : QObject::tr("Before"))});
            add(Report::Plot{bassWaterfallScene(system, isAfter ? filter : untouchedFilter(filter), sounds, 0,
                                                0, m_cancellation)});
        }
    }

    void addMeasurements(const Output& loudspeaker, const DesignSettings& settings, bool hasRoomFigures)
    {
        add(Report::Heading{QString::fromStdString(loudspeaker.name), true});
        if (m_project.system.hasSettingsPerOutput())
            addSettings(settings);
        const AnalysisSettings& own = settings.analysis;
        InspectRequest request{.positions = loudspeaker.measurements,
                               .analysis = {.gate = {own.gate.lengthMs, own.gate.leadMs, {}, own.gate.shape},
                                            .smoothing = Stepwise::constant(12)},
                               .cancellation = m_cancellation};
        add(Report::Heading{QObject::tr("Measurements")});
        const Inspection level = inspectViewNamed("level").inspect(request);
        add(Report::Plot{level.scene});
        add(Report::Paragraph{level.remark});
        if (!hasRoomFigures || !std::ranges::all_of(loudspeaker.measurements, &Measurement::impulseResponse))
            return;
        if (isLarge(m_project.system) && request.positions.size() > 1) {
            request.positions.resize(1);
            add(Report::Paragraph{QObject::tr("The room's figures are those at %1.")
                                      .arg(QString::fromStdString(request.positions.front()->name))});
        }
        for (const char* name : {"reverberation", "modes"}) {
            const Inspection room = inspectViewNamed(name).inspect(request);
            add(Report::Heading{QObject::tr(inspectViewNamed(name).title)});
            if (room.table.size() > 1)
                add(Report::Table{room.table});
            add(Report::Paragraph{room.remark});
        }
    }

    void addComparison(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes)
    {
        add(Report::Heading{QObject::tr("Target")});
        add(Report::Plot{targetScene(prepared)});
        add(Report::Paragraph{
            (QString::fromStdString(describe(prepared)) + ".\n" + linesOf(prepared.warnings)).trimmed()});
        if (outcomes.empty())
            return;
        add(Report::Heading{QObject::tr("Comparison of the methods")});
        add(Report::Plot{stackedScene(prepared, outcomes)});
        add(Report::Plot{stackedResidualScene(prepared, outcomes)});
        std::vector<TextRow> rows{
            {Message("Method").text(),
             {Message("Fit (dB)").text(), Message("Error (dB)").text(), Message("RMS error").text(),
              Message("Preamp (dB)").text(), Message("Sections").text()}}};
        for (const MethodOutcome& outcome : outcomes) {
            rows.push_back({titleOf(outcome).toStdString(), std::vector<std::string>(5), outcome.failure});
            if (const std::optional<Equalizer>& equalizer = outcome.equalizer)
                rows.back().figures = {
                    formatFixed(equalizer->error.fitDb, 3), formatFixed(equalizer->error.meanAbsoluteDb, 3),
                    formatFixed(equalizer->error.rootMeanSquare, 4), formatFixed(equalizer->preampDb, 2),
                    std::to_string(equalizer->filter.sections.size())};
        }
        add(Report::Table{rows});
        add(Report::Paragraph{linesOf(verdictOn(prepared, outcomes))});
    }

    void addResult(const DesignedOutput& designed, const FilterChannel& channel)
    {
        const Equalizer& equalizer = designed.equalizer;
        add(Report::Heading{QObject::tr("Result: %1").arg(QObject::tr(equalizer.method->title))});
        add(Report::Plot{equalizerScene(designed.prepared, equalizer)});
        Report::Table story{.hasHeadings = false};
        for (const ExplanationPart& part :
             equalizer.isPartOfSum ? std::vector<ExplanationPart>() : explain(designed.prepared, equalizer))
            story.rows.push_back(
                {.title = part.heading.text(), .note = linesOf(part.sentences).toStdString()});
        if (equalizer.isPartOfSum)
            add(Report::Paragraph{QObject::tr(
                "It was designed for the sum with the other outputs, and not to be even by itself.")});
        else
            add(story);
        for (const std::vector<Message>& remarks :
             {remarksOn(designed.prepared, equalizer), adviceOn(designed.prepared, equalizer)}) {
            if (!remarks.empty())
                add(Report::Paragraph{linesOf(remarks, ' ')});
        }
        add(Report::Heading{QObject::tr("Coefficients")});
        add(Report::Paragraph{textOf(coefficientRemark(channel.filter)) + ' ' +
                              textOf(Message("Preamp %1 dB, trim %2 dB, delay %3 ms.", channel.preampDb,
                                             channel.trimDb, channel.delayMs))});
        add(Report::Table{coefficientRows(channel.filter, channel.parametric)});
    }

    void addVerification(const std::string& loudspeaker, const SystemFilter& filter, std::size_t input)
    {
        add(Report::Heading{
            QObject::tr("Verification") +
            QString::fromStdString(m_project.system.isDescribed() ? ": " + loudspeaker : "")});
        const auto kept =
            std::ranges::find(m_project.verifications, loudspeaker, &KeptVerification::loudspeaker);
        if (kept == m_project.verifications.end()) {
            add(Report::Paragraph{QObject::tr("This equalizer was not verified by measuring through it.")});
            return;
        }
        add(Report::Plot{verificationScene(kept->result)});
        add(Report::Paragraph{verificationText(*kept, kept->result.isOf(filter, input))});
    }

    Report report;

private:
    template <class Block>
    void add(Block block)
    {
        report.blocks.emplace_back(std::move(block));
    }

    static void addCalibrationCurve(std::vector<PlotCurve>& curves, const AppliedCalibration& applied)
    {
        const QString name = QString::fromStdString(applied.name);
        if (applied.response && std::ranges::count(curves, name, &PlotCurve::name) == 0)
            curves.push_back(
                {name, curvePoints(applied.response->frequenciesHz, applied.response->levelsDb(), {0, 1e6}),
                 seriesColour(curves.size())});
    }

    const Project& m_project;
    const Cancellation& m_cancellation;
};

/// Every method, from the designer's memory where it can be, and then the imported equalizers.
std::vector<MethodOutcome> comparisonOf(const Project& project, const System& system, std::size_t place,
                                        const PreparedResponse& prepared, SystemDesigner& designer,
                                        const Cancellation& cancellation)
{
    std::vector<MethodOutcome> outcomes;
    for (const Method* method :
         isToldInFull(system, place) ? comparedMethods(*prepared.settings) : std::vector<const Method*>()) {
        MethodOutcome& outcome = outcomes.emplace_back(MethodOutcome{method});
        try {
            outcome.equalizer = designer.equalizer(system, project.settings, system.outputs[place].id,
                                                   *method, SystemDesigner::Seats::AsKnown, cancellation);
        } catch (const Error& error) {
            outcome.failure = error.what();
        }
    }
    for (const StoredEqualizer& stored : project.storedEqualizers)
        outcomes.push_back(scoreStoredEqualizer(
            stored, place, prepared, project.system.outputs.at(place).deviceChannel(), cancellation));
    return outcomes;
}

} // namespace

Report makeReport(const Project& project, SystemDesigner& designer, const QString& title,
                  const Cancellation& cancellation, const std::function<void(double)>& onProgress)
{
    if (project.system.outputs.empty())
        throw Error("There is no measurement to report on. Measure a loudspeaker, or open a file.");
    ReportMaker maker(project, cancellation);
    maker.report.title = title;
    maker.addSetUp();
    maker.addCalibration();
    if (!project.system.hasSettingsPerOutput())
        maker.addSettings(project.settings);

    using Seats = SystemDesigner::Seats;
    const System system = project.system.inChannelOrder();
    SystemDesign design = designer.design(system, project.settings,
                                          isLarge(system) ? Seats::Measured : Seats::LeftOut, {cancellation});
    // A project's own design is what was heard and exported.
    if (project.design && std::exchange(design.filter, *project.design) != *project.design && design.bass) {
        design.bass.reset();
        design.sum.reset();
        for (std::size_t i = 0; i < design.outputs.size(); ++i)
            design.outputs[i].equalizer.filter = design.filter[i].filter;
    }
    std::vector<Report> chapters(system.outputs.size());
    std::mutex reporting;
    double done = 0;
    parallelFor(1 + chapters.size(), [&](std::size_t job) {
        if (job == 0) {
            if (system.isDescribed())
                maker.addSystem(system, design, designer);
            return;
        }
        const std::size_t i = job - 1;
        const Output& output = system.outputs[i];
        ReportMaker own(project, cancellation);
        own.addMeasurements(output, *design.outputs[i].prepared.settings, isToldInFull(system, i));
        own.addComparison(
            design.outputs[i].prepared,
            comparisonOf(project, system, i, design.outputs[i].prepared, designer, cancellation));
        own.addResult(design.outputs[i], design.filter[i]);
        if (!system.isDescribed())
            own.addVerification(output.name, aloneOn(design.filter[i], 1), 0);
        chapters[i] = std::move(own.report);
        const std::scoped_lock lock(reporting);
        onProgress(++done / static_cast<double>(chapters.size() + 1));
    });
    for (Report& chapter : chapters)
        std::ranges::move(chapter.blocks, std::back_inserter(maker.report.blocks));
    return std::move(maker.report);
}

} // namespace polewright
