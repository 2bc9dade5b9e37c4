// Systems through every export, against their filter's formula, which apply_test holds apply to.
#include "core/design/refit/rate_refit.h"
#include "core/io/export/plan.h"
#include "core/io/import/equalizer/equalizer_text.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/core/io/export/system_readers.h"
#include "tests/support/filters.h"
#include "tests/support/random_systems.h"

namespace polewright::test {
namespace {

using enum SpeakerPosition;

QString toldBy(const ExportPlan& plan)
{
    QStringList lines;
    for (const std::vector<Message>* messages : {&plan.warnings, &plan.remarks}) {
        for (const Message& message : *messages)
            lines << QString::fromStdString(message.text());
    }
    return lines.join('\n');
}

Audition auditionOf(const ExportPlan& plan, ChannelLayout music)
{
    Audition audition{plan.main().target.sampleRateHz, std::move(music), logGridHz({10, 18'000}, 2)};
    for (const FileContents& file : plan.files("eq.txt"))
        audition.files[QString::fromStdString(file.path.string())] = QByteArray::fromStdString(file.bytes);
    return audition;
}

QString exportedText(const SystemFilter& filter, const ExportSettings& settings)
{
    return auditionOf(planExport(filter, settings), {}).text("eq.txt");
}

/// What a player of that format is given. Equalizer APO has a Windows device, with room for the outputs.
ChannelLayout musicFor(const SystemFilter& filter, const std::string& format)
{
    if (format != "equalizer-apo")
        return filter.inputs.size() > 1 || format == "faust" || format == "c" ? filter.inputs
                                                                              : ChannelLayout{FL, FR};
    const bool isSurround = filter.inputs.size() > 2;
    const std::size_t fewest = filter.outputCount() > 6 ? 8 : 6;
    const std::size_t count = isSurround ? std::max(fewest, filter.inputs.size()) : 2;
    ChannelLayout device = usualLayout(count, ChannelOrder::Wave);
    device.resize(std::max(count, filter.outputCount()));
    return device;
}

std::vector<Wire> heardFrom(const ExportPlan& plan, const Audition& audition)
{
    const ExportSettings& settings = plan.main().target.settings;
    if (settings.format == "camilladsp")
        return hearCamillaDsp(audition, "eq.txt", settings.camillaVersion);
    if (settings.format == "minidsp")
        return hearMiniDsp(audition, "eq-sheet.txt");
    const QMap<std::string, decltype(&hearC)> readers{{"equalizer-apo", hearEqualizerApo},
                                                      {"pipewire", hearPipeWire},
                                                      {"ffmpeg", hearFfmpeg},
                                                      {"faust", hearFaust},
                                                      {"c", hearC}};
    return readers.contains(settings.format)
               ? readers[settings.format](audition, "eq.txt")
               : hearPathsApart(audition, QString::fromStdString(settings.format), toldBy(plan).split('\n'));
}

/// How much of the music's channel an input gets.
double shareOf(const ChannelLayout& music, std::size_t channel, const ChannelLayout& inputs,
               std::size_t input)
{
    if (inputs.size() == 1)
        return music.size() == 1 ? 1 : 0.5 * (channel < 2 ? 1 : 0);
    return placeIn(music, inputs[input].value_or(TC), inputs) == channel ? 1 : 0;
}

struct Misses {
    double levelDb = 0;
    double phaseDegrees = 0;
    double overCrossoverDb = -std::numeric_limits<double>::infinity(); ///< And over the boost limit.
    double stray = 0;                                                  ///< Where nothing is routed.
    double peakDb = -std::numeric_limits<double>::infinity();          ///< With all inputs together.

    void add(Complex heard, Complex wanted, double allowed, double routed)
    {
        if (routed == 0) {
            stray = std::max(stray, std::abs(heard));
            return;
        }
        overCrossoverDb =
            std::max(overCrossoverDb, gainToDb(std::abs(heard) / std::max(allowed, 1e-5 * routed)));
        if (std::abs(wanted) > 1e-3 * routed) {
            levelDb = std::max(levelDb, std::abs(gainToDb(heard / wanted)));
            phaseDegrees = std::max(phaseDegrees, std::abs(std::arg(heard / wanted)) * 180 / pi);
        }
    }
};

void addMisses(Misses& misses, const SystemFilter& filter, const Audition& audition, int output,
               const Wire& heard)
{
    const std::vector<double>& frequenciesHz = audition.frequenciesHz;
    std::vector<double> together(frequenciesHz.size());
    for (std::size_t channel = 0; channel < audition.music.size(); ++channel) {
        std::vector<Complex> wanted(frequenciesHz.size());
        std::vector<double> allowed(frequenciesHz.size());
        double routed = 0;
        for (const FilterChannel& path : filter) {
            double gain = 0;
            for (const InputRoute& route : path.routes)
                gain += path.output == output
                            ? route.gain * shareOf(audition.music, channel, filter.inputs, route.input)
                            : 0;
            if (gain == 0)
                continue;
            routed += gain * dbToGain(path.gainDb());
            const std::vector<Complex> response = path.responseAt(frequenciesHz);
            const BiquadRows crossover = protectionRows(path.protection, audition.sampleRateHz);
            for (std::size_t k = 0; k < wanted.size(); ++k) {
                wanted[k] += gain * response[k];
                allowed[k] += gain * dbToGain(path.gainDb() + randomBoostLimitDb) *
                              std::abs(responseOf(crossover, frequenciesHz[k], audition.sampleRateHz));
            }
        }
        for (std::size_t k = 0; k < wanted.size(); ++k) {
            misses.add(heard[audition.placeOf(channel, k)], wanted[k], allowed[k], routed);
            together[k] += std::abs(heard[audition.placeOf(channel, k)]);
        }
    }
    misses.peakDb = std::max(misses.peakDb, gainToDb(std::ranges::max(together)));
}

void addMisses(Misses& misses, const SystemFilter& design, const ExportPlan& plan)
{
    const Audition audition = auditionOf(plan, musicFor(design, plan.format->name));
    const std::vector<Wire> heard = heardFrom(plan, audition);
    SystemFilter filter = filterAtRate(design, audition.sampleRateHz);
    // Where a stage would clip, the export lowers the preamp, and says so.
    if (plan.main().target.clipsInside && toldBy(plan).contains("lower than the design's")) {
        for (FilterChannel& channel : filter)
            channel.preampDb = plan.main().channels.front().preampDb;
    }
    for (std::size_t i = 0; i < std::max(heard.size(), filter.outputCount()); ++i) {
        // Equalizer APO leaves alone what the system neither reads nor writes.
        if (i < filter.outputCount() || std::string_view(plan.format->name) != "equalizer-apo")
            addMisses(misses, filter, audition, static_cast<int>(i) + 1,
                      i < heard.size() ? heard[i] : audition.silence());
    }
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
        for (const char* format : {"equalizer-apo", "camilladsp", "pipewire", "fir-wav", "fir-text"})
            QTest::addRow("%s as FIR", format) << format << true;
    }

    /// The formats share the 200 systems among them. With POLEWRIGHT_EVERY_SYSTEM set, each gets all.
    static void randomSystemsPlayAsDesigned()
    {
        QFETCH(QString, format);
        QFETCH(bool, isFir);
        static unsigned row = 0;
        const unsigned step = qEnvironmentVariableIsSet("POLEWRIGHT_EVERY_SYSTEM") ? 1 : 16;
        const bool isRounded =
            !isFir && QStringList{"pipewire", "minidsp", "sigmadsp", "cmsis"}.contains(format);
        Misses misses;
        int exported = 0;
        int refused = 0;
        for (unsigned seed = row++ % step; seed < 200; seed += step) {
            const SystemFilter filter = randomSystemFilter(seed);
            const ExportFormat& player = exportFormatNamed(format.toStdString());
            ExportSettings settings{.format = player.name,
                                    .sampleRateHz = std::array{48'000, 44'100, 96'000}.at(seed % 3),
                                    .camillaVersion = 2 + static_cast<int>(seed / 3 % 3)};
            settings.form = isFir ? ExportForm::Fir : player.forms[format == "pipewire" ? 1 : 0];
            settings.slotCount = format == "minidsp" ? std::optional(10) : std::nullopt;
            settings.keepsPathsApart = !player.has(format_trait::mixers);
            SystemFilter unnamed = filter;
            for (FilterChannel& channel : unnamed)
                channel.name.clear();
            ExportPlan plan;
            if (const QString error = errorOf([&] { plan = planExport(unnamed, settings); });
                !error.isEmpty()) {
                QVERIFY2(isRounded && (error.contains("crossover") || error.contains("numbers at")),
                         qPrintable(error));
                ++refused;
                continue;
            }
            QCOMPARE(errorOf([&] { addMisses(misses, filter, plan); }), "");
            ++exported;
        }
        qInfo("%d exported, %d refused: %.4f dB, %.3f degrees, %.2f dB over the limit, a peak of %.3f dB",
              exported, refused, misses.levelDb, misses.phaseDegrees, misses.overCrossoverDb, misses.peakDb);
        QVERIFY(exported > refused);
        QCOMPARE(misses.stray, 0.0);
        QVERIFY(misses.overCrossoverDb <= (isRounded ? 0.5 : 0.05));
        QVERIFY(misses.peakDb <= (isRounded ? 0.3 : 0.02));
        VERIFY_AT_MOST(misses.levelDb, isRounded ? 1 : 0.05);
        VERIFY_AT_MOST(misses.phaseDegrees, isRounded ? 10 : 1);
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
        VERIFY_AT_MOST(misses.levelDb, 0.2);
        VERIFY_AT_MOST(misses.phaseDegrees, 2);

        filter[0].keepsPhase = true;
        VERIFY_REFUSED(planExport(filter, {.format = "minidsp", .slotCount = 4}), "there is room for 4");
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

    static void aSystemIsNotImportedAsAnEqualizer()
    {
        for (const char* format :
             {"equalizer-apo", "camilladsp", "pipewire", "ffmpeg", "faust", "c", "minidsp"}) {
            const std::string text = planExport(pairWithSubwoofer(), {.format = format})
                                         .files("eq.txt")
                                         .at(format == std::string("minidsp") ? 6 : 0)
                                         .bytes;
            VERIFY_REFUSED(parseEqualizerText(text, 48'000, {}, "eq.txt"),
                           format == std::string("equalizer-apo") ? "routes channels" : "holds no filters");
        }
    }
};

POLEWRIGHT_TEST(SystemsExportTest)

} // namespace polewright::test

#include "systems_export_test.moc"
