// Systems through every export, against their filter's formula, which apply_test holds apply to.
#include "core/design/refit/rate_refit.h"
#include "core/design/system/system_designer.h"
#include "core/io/export/device_design.h"
#include "core/io/export/plan.h"
#include "core/io/filter_file.h"
#include "core/io/import/equalizer/equalizer_text.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/core/io/export/designed_phase.h"
#include "tests/core/io/export/export_misses.h"
#include "tests/support/filters.h"
#include "tests/support/random_systems.h"
#include "tests/support/shoebox.h"

#include <map>

namespace polewright::test {
namespace {

using enum SpeakerPosition;

QString exportedText(const SystemFilter& filter, const ExportSettings& settings)
{
    return auditionOf(planExport(filter, settings), {}).text("eq.txt");
}

/// Made once for all formats. Without names, so that the remarks number the channels.
const SystemFilter& unnamedRandomSystem(unsigned seed)
{
    static std::map<unsigned, SystemFilter> known;
    if (!known.contains(seed)) {
        for (FilterChannel& channel : known[seed] = randomSystemFilter(seed))
            channel.name.clear();
    }
    return known[seed];
}

/// As `apply` plays it.
const SystemFilter& appliedRandomSystem(unsigned seed, double rateHz)
{
    static std::map<std::pair<unsigned, double>, SystemFilter> known;
    if (!known.contains({seed, rateHz}))
        known[{seed, rateHz}] = filterAtRate(unnamedRandomSystem(seed), rateHz);
    return known[{seed, rateHz}];
}

FilterChannel trimmedOn(int output, double trimDb, std::optional<SpeakerPosition> position = {})
{
    return {.filter = {48'000, {1}, {}}, .trimDb = trimDb, .outputChannel = output, .position = position};
}

/// The gain of each of a device's channels, in dB.
std::vector<long> apoTrimsDb(const SystemFilter& filter, std::size_t channels,
                             const ExportSettings& settings = {})
{
    const Audition audition = auditionOf(planExport(filter, settings), ChannelLayout(channels));
    return mapped(hearEqualizerApo(audition, "eq.txt"), [&](const Wire& wire) {
        return std::lround(gainToDb(wire.sum() / static_cast<double>(audition.frequenciesHz.size())));
    });
}

/// A pair with a subwoofer on channel 3, crossed over at 80 Hz.
SystemFilter pairWithSubwoofer()
{
    std::vector<FilterChannel> channels{trimmedOn(1, 0, FL), trimmedOn(2, 0, FR), trimmedOn(3, 0, LFE)};
    for (FilterChannel& channel : channels) {
        const bool isMain = channel.position != LFE;
        channel.output = channel.outputChannel;
        channel.routes =
            isMain ? std::vector<InputRoute>{{channel.output - 1U}} : std::vector<InputRoute>{{0}, {1}};
        channel.protection = {{isMain, 80, {}}};
    }
    SystemFilter filter = SystemFilter::routed({FL, FR}, channels);
    filter.giveCommonPreamp();
    return filter;
}

SystemFilter pairWithDesignedPhases(PhaseRecipe recipe)
{
    SystemFilter filter = pairWithSubwoofer();
    for (FilterChannel& channel : filter) {
        channel.filter = withDesignedPhase(channel.output, recipe).filter;
        channel.keepsPhase = true;
    }
    filter.giveCommonPreamp();
    return filter;
}

} // namespace

class SystemsExportTest : public QObject {
    Q_OBJECT

private slots:
    static void randomSystemsPlayAsDesigned_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<bool>("isFir");
        for (const char* format : {"equalizer-apo", "camilladsp", "pipewire", "ffmpeg", "faust", "c",
                                   "minidsp", "sigmadsp", "sox", "cmsis", "sos"})
            QTest::newRow(format) << format << false;
        for (const char* format :
             {"equalizer-apo", "camilladsp", "pipewire", "fir-wav", "fir-text", "convolver"})
            QTest::addRow("%s as FIR", format) << format << true;
    }

    /// The formats share the 200 systems among them, each at one rate. With POLEWRIGHT_EVERY_SYSTEM set, each
    /// format gets all of them at every rate.
    static void randomSystemsPlayAsDesigned()
    {
        QFETCH(QString, format);
        QFETCH(bool, isFir);
        static unsigned row = 0;
        constexpr std::array ratesHz{48'000.0, 44'100.0, 96'000.0};
        const bool takesAll = qEnvironmentVariableIsSet("POLEWRIGHT_EVERY_SYSTEM");
        const unsigned step = takesAll ? 1 : 16;
        const bool isRounded =
            !isFir && QStringList{"pipewire", "minidsp", "sigmadsp", "cmsis"}.contains(format);
        Misses misses;
        int exported = 0;
        for (unsigned seed = row++ % step; seed < 200; seed += step) {
            for (const double rateHz :
                 takesAll ? std::span<const double>(ratesHz) : std::span(ratesHz).subspan(seed % 3, 1)) {
                ExportSettings settings = settingsForSystem(format, isFir, rateHz);
                settings.camillaVersion = 2 + static_cast<int>(seed / 3 % 3);
                QCOMPARE(errorOf([&] {
                             addMisses(misses, appliedRandomSystem(seed, rateHz),
                                       planExport(unnamedRandomSystem(seed), settings));
                         }),
                         "");
                ++exported;
            }
        }
        qInfo("%d exported: %.4f dB, %.3f degrees, %.2f dB over the limit, a peak of %.3f dB", exported,
              misses.levelDb, misses.phaseDegrees, misses.overCrossoverDb, misses.peakDb);
        QCOMPARE(misses.stray, 0.0);
        QVERIFY(misses.overCrossoverDb <= 0.05);
        QVERIFY(misses.peakDb <= (isRounded ? 0.05 : 0.02));
        VERIFY_AT_MOST(misses.levelDb, 0.05);
        VERIFY_AT_MOST(misses.phaseDegrees, 1);
    }

    static void whatTheNumbersForbidIsTold()
    {
        constexpr double rateHz = 96'000;
        SystemFilter filter = pairWithSubwoofer();
        const Biquad bell = biquadOf({ParametricKind::Peak, 10 * std::exp2(13.0 / 12), 12, 8}, rateHz);
        for (FilterChannel& channel : filter)
            channel.filter.sampleRateHz = rateHz;
        filter[2].filter =
            parallelFormOf({&bell, 1}, toAnglesRad(logGridHz({1, 40'000}, 48), rateHz), rateHz);
        filter.giveCommonPreamp();

        // 1 + a1 + a2 can only be a whole number of steps, and what is left over turns the phase at the
        // resonance. With one slot, only the bell's zeros can work against that, and they are four times as
        // wide.
        const double step = NumberGrid(NumberFormat::Float32).stepAt(bell.poles.a2);
        const double forcedDegrees =
            std::abs(std::remainder(1 + bell.poles.a1 + bell.poles.a2, step)) /
            std::abs(bell.poles.denominatorAt(std::polar(1.0, -bell.poles.angleRad()))) * 180 / pi;
        QVERIFY(forcedDegrees > 4);
        ExportSettings settings{.format = "cmsis", .slotCount = 1, .keepsPathsApart = true};
        const ExportPlan tight = planExport(filter, settings);
        const ResponseMiss told = tight.main().channels[2].roundingMiss;
        Misses misses;
        addMisses(misses, filter, tight);
        QVERIFY(misses.phaseDegrees > forcedDegrees / 4 && misses.phaseDegrees < forcedDegrees);
        QVERIFY(misses.phaseDegrees <= told.degrees + 0.01 && misses.levelDb <= told.db + 0.01);
        VERIFY_CONTAINS(toldBy(tight),
                        QString("by up to %1 dB and %2 degrees. Fewer sections in the bass, a free slot")
                            .arg(told.db, 0, 'f', 2)
                            .arg(told.degrees, 0, 'f', 1));

        // The remedy works, and a miniDSP finds that slot beside its crossover.
        settings.slotCount = 2;
        const ExportPlan roomy = planExport(filter, settings);
        misses = {};
        addMisses(misses, filter, roomy);
        VERIFY_AT_MOST(misses.levelDb, 0.05);
        VERIFY_AT_MOST(misses.phaseDegrees, 1);
        QVERIFY(!toldBy(roomy).contains("rounding to"));
        const RealizedChannel beside =
            planExport(filter, {.format = "minidsp", .slotCount = 1}).main().channels[2];
        QCOMPARE(beside.rows.size(), 1U);
        QVERIFY(beside.crossoverRows.size() > 2 && beside.roundingMiss.shareOf(summingTolerance) < 1);
    }

    static void aDesignedPhaseIsExported_data() { randomSystemsPlayAsDesigned_data(); }

    static void aDesignedPhaseIsExported()
    {
        QFETCH(QString, format);
        QFETCH(bool, isFir);
        const SystemFilter filter =
            pairWithDesignedPhases({.bassBells = 5, .trebleBells = 1, .hasLoneZero = true});
        Misses misses;
        for (const double rateHz : {48'000.0, 96'000.0})
            addMisses(misses, filterAtRate(filter, rateHz),
                      planExport(filter, settingsForSystem(format, isFir, rateHz)));
        VERIFY_AT_MOST(misses.levelDb, 0.05);
        VERIFY_AT_MOST(misses.phaseDegrees, 1);
    }

    static void aDesignedPhaseIsRefittedToTheSlots()
    {
        SystemFilter filter = pairWithDesignedPhases({.bassBells = 10, .hasLoneZero = true});
        const ExportPlan plan = planExport(filter, {.format = "minidsp", .device = "2x4hd"});
        const Audition audition = auditionOf(plan, filter.inputs);
        const Wire heard = heardFrom(plan, audition).at(2);
        const std::vector<Complex> wanted = filter.responseAt(0, 3, audition.frequenciesHz);
        const RealizedChannel& subwoofer = plan.main().channels[2];
        ResponseMiss miss;
        for (std::size_t k = 0; k < wanted.size(); ++k) {
            if (Band{20, 300}.contains(audition.frequenciesHz[k]))
                miss.add(heard[k] / wanted[k] * dbToGain(filter[2].preampDb - subwoofer.preampDb));
        }
        const ResponseMiss told = subwoofer.response.bassRefit;
        qInfo("%.3f dB and %.2f degrees; told %.3f dB and %.2f degrees", miss.db, miss.degrees, told.db,
              told.degrees);
        // Without its all-pass part, the phase would turn through whole circles.
        VERIFY_AT_MOST(miss.degrees, 10);
        VERIFY_AT_MOST(miss.degrees, told.degrees + 1);
        VERIFY_AT_MOST(miss.db, told.db + 0.05);
        VERIFY_CONTAINS(toldBy(plan), QString("it is up to %1 dB and %2 degrees off")
                                          .arg(told.db, 0, 'f', 2)
                                          .arg(told.degrees, 0, 'f', 1));

        VERIFY_REFUSED(planExport(filter, {.format = "minidsp", .slotCount = 3}),
                       "--for-device NAME, or with fewer --sections");
        VERIFY_REFUSED(planExport(filter, {.format = "minidsp", .slotCount = 10, .refusesRefit = true}),
                       "there is room for 10");
        filter[0].filter = longFirEqualizer().filter;
        filter.giveCommonPreamp();
        VERIFY_REFUSED(planExport(filter, {.format = "minidsp", .slotCount = 20}),
                       "Export it as an FIR filter");
    }

    static void parametricFiltersNeverDropADesignedPhase()
    {
        const ExportSettings settings{.format = "peq", .keepsPathsApart = true, .hasCrossoverInDevice = true};
        VERIFY_REFUSED(planExport(pairWithDesignedPhases({}), settings), "--method parametric");
        VERIFY_REFUSED(planExport({withDesignedPhase(1, {})}, {.format = "peq"}), "--method parametric");
        FilterChannel advised = roomEqualizer(5, "parametric", 4);
        advised.keepsPhase = true;
        QVERIFY(!planExport({advised}, {.format = "peq"}).main().channels[0].isSimplified);
    }

    static void equalizerApoMutesWhatItCannotProtect()
    {
        Audition audition = auditionOf(planExport(pairWithSubwoofer(), {}), ChannelLayout(4));
        for (const auto& [rateHz, channels] : {std::pair(44'100, 4), {48'000, 2}, {48'000, 1}}) {
            audition.sampleRateHz = rateHz;
            audition.music.resize(channels);
            for (const Wire& output : hearEqualizerApo(audition, "eq.txt"))
                VERIFY_AT_MOST(std::abs(output.sum()), 1e-40);
        }
    }

    static void whatAFormatCannotCarryIsRefusedOrPrinted()
    {
        const SystemFilter filter = pairWithSubwoofer();
        for (const char* format : {"sox", "sos", "cmsis", "sigmadsp"})
            VERIFY_REFUSED(planExport(filter, {.format = format}), "--paths-apart");
        for (const char* format : {"peq", "csv"})
            VERIFY_REFUSED(planExport(filter, {.format = format, .keepsPathsApart = true}),
                           "--crossover-in-device");
        VERIFY_REFUSED(planExport(filter, {.format = "fir-wav", .firTaps = 256}), "256 taps cannot hold");
        const QString told = toldBy(
            planExport(filter, {.format = "csv", .keepsPathsApart = true, .hasCrossoverInDevice = true}));
        VERIFY_CONTAINS(told, "on output 3: set a low-pass at 80 Hz (Linkwitz-Riley, 24 dB per octave)");
        VERIFY_CONTAINS(
            told,
            "channel 3 of this export from input 1 (FL) at -6.02 dB, input 2 (FR) at -6.02 dB to output 3");
        VERIFY_CONTAINS(toldBy(planExport(filter, {})), "own amplifier up by 6.0 dB");
    }

    static void aMiniDspGetsItsCrossoversBesideItsSlots()
    {
        SystemFilter filter = pairWithSubwoofer();
        const ExportSettings settings{.format = "minidsp", .device = "ddrc-24"};
        filter[0].filter = roomEqualizer(1).filter;
        filter[2].isInverted = true;
        filter.giveCommonPreamp();
        const ExportPlan plan = planExport(filter, settings);
        QVERIFY(plan.main().channels[0].isSimplified);
        QCOMPARE(plan.files("eq.txt").size(), 7U);
        filter[0].filter = plan.main().channels[0].filter;
        for (FilterChannel& channel : filter)
            channel.preampDb = plan.main().channels[0].preampDb;
        Misses misses;
        addMisses(misses, filter, plan);
        VERIFY_AT_MOST(misses.levelDb, 0.05);
        VERIFY_AT_MOST(misses.phaseDegrees, 1);

        filter = pairWithSubwoofer();
        filter[1].trimDb = -80;
        filter[2].output = 5;
        filter[2].delayMs = 31;
        const QString told = toldBy(planExport(filter, settings));
        for (const char* warning : {"a gain of -86.0 dB", "a delay of 31.00 ms", "2 inputs and 5 outputs"})
            VERIFY_CONTAINS(told, warning);
        filter[0].protection.resize(5, filter[0].protection.front());
        VERIFY_REFUSED(planExport(filter, settings), "a crossover of 10 biquads");
        const Audition byHand =
            auditionOf(planExport(filter, {.format = "minidsp", .hasCrossoverInDevice = true}), {});
        QCOMPARE(byHand.files.size(), 4);
        VERIFY_CONTAINS(byHand.text("eq-sheet.txt"), "on output 5: set a low-pass at 80 Hz");
        QVERIFY(!byHand.text("eq-sheet.txt").contains("Crossover: none"));
    }

    static void sharedFiltersGoOnAMiniDspsInputs()
    {
        System system = Shoebox(1, 48'000, 32'768).measured(subwoofersAlone(2), Shoebox::seats(0, 2));
        system.bass.sharedSections = 6;
        DesignSettings settings = presetSettings("subwoofer");
        designFor(deviceProfileNamed("ddrc-24"), system, settings);
        const SystemFilter filter =
            parseFilterFile(filterFileText(SystemDesigner().design(system, settings)), "eq.json");
        QCOMPARE(filter[0].filter.sections.size(), 16U);
        const ExportPlan plan = planExport(filter, {.format = "minidsp", .device = "ddrc-24"});
        const Audition audition = auditionOf(plan, {FL, FR});
        VERIFY_CONTAINS(audition.text("eq-sheet.txt"), "Each input's PEQ: load \"eq-input.txt\"");
        const FilterChannel input =
            parseEqualizerText(audition.text("eq-input.txt").toStdString(), 48'000, {}, "eq-input.txt")
                .channels.front();
        for (std::size_t i = 0; i < 2; ++i) {
            const RealizedChannel& own = plan.main().channels[i];
            QVERIFY(!own.isSimplified && own.rows.size() <= 10);
            for (const double hz : logGridHz({15, 200}, 12))
                VERIFY_AT_MOST(std::abs(input.filter.responseAt(hz) * responseOf(own.rows, hz, 48'000) *
                                            dbToGain(own.enteredGainDb) / filter[i].filter.responseAt(hz) /
                                            dbToGain(filter[i].gainDb()) -
                                        1.0),
                               0.02);
        }
    }

    static void supportIsExportedAsItIsDesigned()
    {
        System system = Shoebox(1, 48'000, 16'384).measured(withSubwoofers("2.1", 1), Shoebox::seats(0, 2));
        system.bass.hasSupport = true;
        DesignSettings settings = presetSettings("room");
        settings.sections = 6;
        SystemFilter filter =
            parseFilterFile(filterFileText(SystemDesigner().design(system, settings)), "eq.json");
        QVERIFY(filter.back().isSupport);
        for (FilterChannel& channel : filter)
            channel.name.clear();
        for (const char* format : {"equalizer-apo", "camilladsp", "ffmpeg", "faust", "c"}) {
            Misses misses;
            addMisses(misses, filter, planExport(filter, {.format = format}));
            VERIFY_AT_MOST(misses.levelDb + misses.stray, 0.05);
            VERIFY_AT_MOST(misses.phaseDegrees, 1);
        }
        VERIFY_REFUSED(planExport(filter, {.format = "minidsp"}), "cannot route");
    }

    static void independentChannelsGoWhereTheyWereMeasured()
    {
        const SystemFilter swapped{trimmedOn(2, -2), trimmedOn(1, -1)};
        const SystemFilter inOrder{swapped[1], swapped[0]};
        for (const ExportFormat& format : exportFormats()) {
            if (format.forms.front() != ExportForm::Parametric)
                QCOMPARE(auditionOf(planExport(swapped, {.format = format.name}), {}).files,
                         auditionOf(planExport(inOrder, {.format = format.name}), {}).files);
        }
        const SystemFilter withGap{trimmedOn(4, -4), trimmedOn(1, -1)};
        for (const ExportForm form : {ExportForm::Cascade, ExportForm::Fir})
            QCOMPARE(apoTrimsDb(withGap, 4, {.form = form}), (std::vector<long>{-1, 0, 0, -4}));
        VERIFY_CONTAINS(exportedText(withGap, {.format = "faust"}), "process = eq1, _, _, eq4;");
        QCOMPARE(auditionOf(planExport(withGap, {.format = "minidsp"}), {}).files.keys(),
                 (QStringList{"eq-1.txt", "eq-4.txt"}));
    }

    static void aLoneSubwooferGetsOnlyItsChannel()
    {
        const SystemFilter known{trimmedOn(3, -5, LFE)};
        const SystemFilter unknown{trimmedOn(0, -5, LFE)};
        QCOMPARE(apoTrimsDb(known, 4), (std::vector<long>{0, 0, -5, 0}));
        QCOMPARE(apoTrimsDb(unknown, 6), (std::vector<long>{0, 0, 0, -5, 0, 0}));
        QCOMPARE(apoTrimsDb(unknown, 2, {.outputChannel = 2}), (std::vector<long>{0, -5}));
        VERIFY_CONTAINS(toldBy(planExport(unknown, {})), "LFE is taken");
        VERIFY_CONTAINS(toldBy(planExport(known, {.format = "sox"})), "no other channel");
        VERIFY_CONTAINS(exportedText(known, {.format = "camilladsp"}), "channels: [2]");
        VERIFY_CONTAINS(exportedText(unknown, {.format = "pipewire"}), R"("pass3:In" "eq4_1:In" "pass5:In")");
        const auto taps =
            parseSoundFile(planExport(unknown, {.format = "fir-wav"}).files("eq.wav").front().bytes, "eq.wav",
                           {})
                .channels;
        QCOMPARE(mapped(taps, [](const Signal& each) { return std::lround(gainToDb(each.samples.front())); }),
                 (std::vector<long>{0, 0, 0, -5, 0, 0}));
        VERIFY_REFUSED(planExport(stereoEqualizer(), {.outputChannel = 3}), "only for a lone equalizer");
    }

    static void alsasOrderIsMappedByPosition()
    {
        std::vector<FilterChannel> channels;
        for (const std::optional<SpeakerPosition>& position : usualLayout(6, ChannelOrder::Alsa))
            channels.push_back(trimmedOn(static_cast<int>(channels.size()) + 1,
                                         -1 - static_cast<double>(channels.size()), position));
        const SystemFilter independent(channels);
        for (const SystemFilter& filter :
             {independent, SystemFilter::routed(independent.inputs, independent.channels)}) {
            QCOMPARE(apoTrimsDb(filter, 6), (std::vector<long>{-1, -2, -5, -6, -3, -4}));
            VERIFY_CONTAINS(exportedText(filter, {.format = "pipewire"}),
                            "audio.position = [ FL FR FC LFE RL RR ]");
            VERIFY_CONTAINS(exportedText(filter, {.format = "camilladsp"}),
                            R"(Channel 6 "": preamp 0 dB, trim -6 dB)");
        }
        VERIFY_CONTAINS(exportedText(independent, {.format = "pipewire"}),
                        R"(Channel 4 "": preamp 0 dB, trim -6 dB)");
    }

    static void otherPlayersSystemsAreNotImportedAsEqualizers()
    {
        for (const char* format : {"pipewire", "ffmpeg", "faust", "c", "minidsp"}) {
            const std::string text = planExport(pairWithSubwoofer(), {.format = format})
                                         .files("eq.txt")
                                         .at(format == std::string("minidsp") ? 6 : 0)
                                         .bytes;
            VERIFY_REFUSED(parseEqualizerText(text, 48'000, {}, "eq.txt"), "holds no filters");
        }
    }
};

POLEWRIGHT_TEST(SystemsExportTest)

} // namespace polewright::test

#include "systems_export_test.moc"
