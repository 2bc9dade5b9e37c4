#include "core/design/assessment/explanation.h"
#include "core/design/settings/options.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

/// The four parts, each as one text.
QStringList storyOf(const std::vector<Cascade>& seats,
                    const std::vector<std::pair<const char*, const char*>>& options = {})
{
    DesignSettings settings = presetSettings("room");
    settings.target.shape = TargetShape::Flat;
    designOption("smoothing").parse(settings, "24");
    for (const auto& [name, value] : options)
        designOption(name).parse(settings, value);
    std::vector<Measurement> positions;
    positions.reserve(seats.size());
    for (const Cascade& seat : seats)
        positions.push_back({"seat", seat.impulseResponse()});
    const PreparedResponse prepared = prepare(positions, settings);
    QStringList parts;
    for (const ExplanationPart& part : explain(prepared, designEqualizer(prepared, methodNamed("custom")))) {
        parts << QString();
        for (const Message& sentence : part.sentences)
            parts.back() += QString::fromStdString(sentence.text()) + '\n';
    }
    return parts;
}

} // namespace

class ExplanationTest : public QObject {
    Q_OBJECT

private slots:
    static void aPeakIsNamedAndCorrectedAtNoCost()
    {
        const QStringList story = storyOf({Cascade().peak(60, 8, 4)}, {{"cuts-only", "on"}});
        VERIFY_CONTAINS(story[0], "dB at 60 Hz. Some bass notes boom.");
        VERIFY_NEAR(story[0].section(' ', 3, 3).toDouble(), 8, 0.2);
        VERIFY_CONTAINS(story[1], "The peak at 60 Hz, from");
        VERIFY_CONTAINS(story[2], "Nothing");
        VERIFY_CONTAINS(story[3], "no headroom");
    }

    static void eachThingThatIsLeftGetsItsOwnReason()
    {
        VERIFY_CONTAINS(storyOf({Cascade().peak(400, -18, 12)})[2], "400 Hz. So narrow a dip");
        const QStringList limited =
            storyOf({Cascade().peak(2000, -9, 1)}, {{"max-boost", "3"}, {"target-level", "0"}});
        VERIFY_CONTAINS(limited[2], "2000 Hz. The boost limit of 3 dB");
        VERIFY_CONTAINS(limited[3], "3.0 dB of headroom");
        VERIFY_CONTAINS(storyOf({Cascade().peak(300, 12, 3)}, {{"max-cut", "4"}})[2],
                        "The cut limit of 4 dB");
        VERIFY_CONTAINS(storyOf({Cascade().highpass(90).highpass(90)})[2], "has rolled off");
        VERIFY_CONTAINS(storyOf({Cascade()}, {{"band", "20:500"}})[2],
                        "above 500 Hz. It lies outside the chosen band");
        VERIFY_CONTAINS(
            storyOf({Cascade().peak(50, 9, 6).peak(400, 9, 6).peak(5000, 9, 6)}, {{"sections", "1"}})[2],
            "The sections do not suffice");
        VERIFY_CONTAINS(storyOf({Cascade().peak(150, 12, 3), Cascade().peak(150, -6, 3)})[2],
                        "The seats differ by 18 dB");
    }
};

POLEWRIGHT_TEST(ExplanationTest)

} // namespace polewright::test

#include "explanation_test.moc"
