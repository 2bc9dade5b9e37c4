#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/terminal/keyboard.h"
#include "app/cli/workbench/saving.h"
#include "audio/runs/live_run.h"
#include "core/base/text.h"
#include "core/io/reports/workbench_report.h"
#include "core/signal/curve.h"
#include "ui/figures/figure_files.h"
#include "ui/figures/instrument_scenes.h"

#include <utility>

namespace polewright {
namespace {

/// A run in the terminal, with its keys.
class LiveTerminal {
public:
    explicit LiveTerminal(const Arguments& arguments)
        : m_arguments(arguments), m_keyboard(false), m_seconds(arguments.number("--seconds", {1, 86'400}))
    {
        applyGivenOptions(liveOptions(), arguments, m_settings);
        if (!m_seconds && !m_keyboard.isOpen())
            m_seconds = 5;
        if (arguments.has("--out"))
            static_cast<void>(arguments.outputPath());
        if (arguments.has("--plot"))
            requireFigureFormat(arguments.outputPath("--plot"));
        if (m_keyboard.isOpen())
            printNote(
                Message("Space keeps the trace, d finds the delay, r restarts the average, and q ends."));
    }

    bool takeTurn(LiveFeed& feed, bool isNew, double seconds)
    {
        if (!std::exchange(m_hasBegun, true))
            feed.analyser.setSettings(m_settings);
        const char key = m_keyboard.nextKey().value_or(0);
        if (key == ' ')
            keep(feed);
        else if (key == 'd')
            feed.analyser.findDelay();
        else if (key == 'r')
            feed.analyser.restartAverage();
        if (isNew) {
            m_view = feed.analyser.view();
            printStatus(
                liveStatusOf(*m_view).text() +
                Message(", coherence %1", formatFixed(median(m_view->transfer.coherences), 2)).text());
        }
        // The time counts from when the average began, but a run that never settles ends too.
        const bool isOver = m_seconds && ((isNew && m_view && m_view->averagedSeconds >= *m_seconds) ||
                                          seconds > *m_seconds + 15);
        if (key != 'q' && !isOver)
            return true;
        m_splOffsetDb = feed.splOffsetDb();
        if (m_arguments.has("--out") || !m_view)
            m_last = feed.kept();
        if (feed.hasClipped() && !m_last)
            printNote(Message("warning: The input clips. Lower the input gain or the level."));
        return false;
    }

    /// Once the sound has stopped.
    void finish() const
    {
        printStatus({});
        if (m_last && m_arguments.has("--out"))
            saveMeasurement(*m_last, m_arguments.outputPath());
        const LiveView view = m_view.value_or(LiveView());
        if (m_arguments.has("--plot")) {
            savePlotFigure("Level and coherence", liveLevelScene(view, m_settings, m_splOffsetDb),
                           m_arguments.outputPath("--plot"));
            savePlotFigure("Phase", livePhaseScene(view, m_settings), m_arguments.outputPath("--plot", 2));
        }
        if (m_arguments.has("--json")) {
            Json json = liveViewJson(view);
            json["spl_offset_db"] = numberOrNull(m_splOffsetDb);
            printResult(toText(json));
            return;
        }
        printLine(Message("%1. The median coherence is %2.", liveStatusOf(view),
                          formatFixed(median(view.transfer.coherences), 2)));
        if (m_arguments.has("--out"))
            printWritten(m_arguments.path("--out"), m_arguments);
    }

private:
    void keep(const LiveFeed& feed)
    {
        printStatus({});
        try {
            if (!m_arguments.has("--out"))
                throw Error("Give --out to keep traces.");
            std::error_code ignored;
            while (std::filesystem::exists(m_arguments.outputPath("--out", m_number), ignored))
                ++m_number;
            saveMeasurement(feed.kept(), m_arguments.outputPath("--out", m_number));
            printNote(Message("Wrote %1.", m_arguments.outputPath("--out", m_number)));
        } catch (const Error& error) {
            printNote(Message("warning: %1", error.what()));
        }
    }

    const Arguments& m_arguments;
    Keyboard m_keyboard;
    std::optional<double> m_seconds;
    LiveSettings m_settings;
    std::optional<LiveView> m_view;
    std::optional<Measurement> m_last;
    std::optional<double> m_splOffsetDb;
    std::size_t m_number = 1;
    bool m_hasBegun = false;
};

void runLive(const Arguments& arguments)
{
    const MeasureSettings settings = readOnePathSettings(arguments);
    LiveTerminal terminal(arguments);
    AudioSystem audio;
    watchTransfer(audio, settings, arguments.path("--music"), {interruption()},
                  std::bind_front(&LiveTerminal::takeTurn, &terminal));
    terminal.finish();
}

} // namespace

Command liveCommand()
{
    return {
        "live", "Watch a transfer function with its coherence, from noise or music, and keep traces of it",
        "--output demo --input demo --seconds 3 --out left.wav",
        joined({{{"--output", "DEVICE",
                  "What plays the noise or the music. Without it, --loopback must hear another player"},
                 inputDeviceParameter(),
                 {"--music", "FILE", "Play this, and not pink noise"},
                 {"--seconds", "S",
                  "End after averaging for so long (default until q, or 5 without a terminal)"},
                 {"--out", "FILE",
                  "The last trace as a measurement, in .wav or .frd. Space writes NAME-1, NAME-2 and so on"},
                 {"--plot", "FILE",
                  "Draw the last level and coherence, to a .png, .svg or .pdf file; the phase to NAME-2"},
                 notesParameter(),
                 jsonSwitch()},
                parametersOf(liveOptions()),
                measureParameters({OptionGroup::Signal}),
                measureParameters({"input-channel", "loopback", "reference", "streams", "countdown"}),
                inputCalibrationParameters()}),
        runLive};
}

} // namespace polewright
