// The views of a loudspeaker: its crossover, and its directivity.
#include "app/cli/arguments/design_arguments.h"
#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/inspect/scene_output.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/system_designer.h"
#include "core/design/system/tuning.h"
#include "core/design/system/validation.h"
#include "core/io/reports/driver_summary.h"
#include "core/signal/curve.h"
#include "ui/figures/crossover_scenes.h"
#include "ui/figures/directivity_scenes.h"
#include "ui/figures/figure_files.h"

namespace polewright {
namespace {

/// What both commands read.
struct ViewedLoudspeaker {
    Inputs inputs;
    DesignSettings settings;
    std::size_t input = 0;
    std::size_t view = 0;

    ViewedLoudspeaker(const Arguments& arguments, const std::vector<std::string>& views)
    {
        arguments.parse("--show", [&](std::string_view text) { view = parseChoice(text, views); });
        if (arguments.has("--plot"))
            requireFigureFormat(arguments.outputPath("--plot"));
        std::tie(inputs, settings) = readInputsAndSettings(
            arguments, [&] { return readInputs(arguments, arguments.values("INPUT")); });
        if (!inputs.system.isDescribed())
            throw Error("%1 describes no system. Start one with: system --template two-way",
                        arguments.text("INPUT"));
        arguments.parse("--only", [&](std::string_view text) {
            input = parseChoice(toLowerAscii(text), mapped(inputs.system.inputs, [](SpeakerPosition own) {
                                    return toLowerAscii(nameOf(own));
                                }));
        });
    }

    [[nodiscard]] std::pair<SystemFilter, SeatSounds> designed(const Arguments& arguments) const
    {
        requireMeasured(inputs.system);
        const SystemFilter filter =
            arguments.has("--through")
                ? readFilters(arguments, arguments.text("--through"), {})
                : SystemDesigner()
                      .design(inputs.system, settings, SystemDesigner::Seats::AsKnown, {interruption()})
                      .filter;
        const auto isInPlace = [&](const Output& output) {
            const std::size_t place = inputs.system.placeOf(output.id);
            return place < filter.size() && filter[place].output == output.channel;
        };
        if (filter.inputs.size() != inputs.system.inputs.size() ||
            !std::ranges::all_of(inputs.system.outputs, isInPlace))
            throw Error("%1 has other inputs or outputs than the system. Design it for the same system.",
                        arguments.text("--through"));
        const SystemFilter described =
            unequalizedFilter(withCrossoversAt(inputs.system, crossoversHzOf(inputs.system, filter)), 48'000);
        for (std::size_t place = 0; place < inputs.system.outputs.size(); ++place) {
            if (isDriver(inputs.system, place) && filter[place].protection != described[place].protection)
                throw Error(
                    "%1 gives %2 another crossover than the system has. Design it for the same system.",
                    arguments.text("--through"), excerpt(filter[place].name));
        }
        return {filter,
                seatSoundsOf(inputs.system, settings, filter.front().filter.sampleRateHz, interruption())};
    }

    [[nodiscard]] std::string title() const { return nameOf(inputs.system.inputs[input]); }
};

void runCrossover(const Arguments& arguments)
{
    const ViewedLoudspeaker viewed(arguments, {"level", "phase", "step", "together"});
    const System& system = viewed.inputs.system;
    const auto [filter, sounds] = viewed.designed(arguments);
    if (viewed.view < 3) {
        constexpr std::array scenes{crossoverLevelScene, crossoverPhaseScene, crossoverStepScene};
        const CrossoverCurves curves =
            crossoverCurvesOf(system, viewed.settings, filter, sounds, viewed.input);
        printScene(viewed.title(), scenes.at(viewed.view)(system, curves), arguments);
        return;
    }
    const std::vector<std::size_t> players = playersOf(system, system.inputs[viewed.input]);
    const auto match = std::ranges::find_if(sounds.matches, [&](const TogetherMatch& own) {
        return std::ranges::count(players, system.placeOf(own.outputs.front())) > 0;
    });
    if (match == sounds.matches.end())
        throw Error(
            "The system has no measurement of those drivers playing together, or has a common timing.");
    printScene(viewed.title(), togetherScene(system, sounds, *match), arguments);
}

void runDirectivity(const Arguments& arguments)
{
    const ViewedLoudspeaker viewed(
        arguments, {"horizontal", "vertical", "horizontal-map", "vertical-map", "cta2034", "index"});
    const System& system = viewed.inputs.system;
    const std::vector<std::size_t> players = playersOf(system, system.inputs[viewed.input]);
    const bool isRaw = arguments.has("--loudspeaker") || (players.size() == 1 && !arguments.has("--through"));
    const Output& output =
        arguments.has("--loudspeaker") ? viewed.inputs.chosenOutput() : system.outputs[players.front()];
    const auto predicted = [&] {
        const auto [filter, sounds] = viewed.designed(arguments);
        return predictedDirectivity(system, viewed.settings, filter, sounds, viewed.input);
    };
    const Directivity directivity = isRaw ? directivityOf(system, viewed.settings, output) : predicted();
    const bool isVertical = viewed.view % 2 == 1;
    const PlotScene scene =
        viewed.view < 4 ? (viewed.view < 2 ? angleFamilyScene : directivityMapScene)(directivity, isVertical)
                        : (viewed.view == 4 ? spinoramaScene : directivityIndexScene)(directivity);
    std::ranges::for_each(remarksOn(spinoramaOf(directivity)), printNote);
    printScene(isRaw ? output.name : viewed.title(), scene, arguments);
}

Parameters loudspeakerViewParameters(const char* views, const char* help)
{
    return joined(
        {{inputParameter(),
          {"--show", views, help},
          {"--only", "INPUT", "The input whose loudspeaker is shown, such as FR (default: the first)"},
          {"--through", "EQ.json", "The system's filter (default: it is designed)"},
          {"--plot", "FILE", "Draw it, to a .png, .svg or .pdf file, in place of printing CSV"},
          jsonSwitch()},
         readingParameters(),
         systemParameters(),
         designParameters()});
}

} // namespace

Command crossoverCommand()
{
    return {"crossover",
            "Show an active loudspeaker's drivers with their targets, sum, null, phases and step response",
            "two-way.json --plot crossover.png",
            loudspeakerViewParameters(
                "level|phase|step|together",
                "The view (default level); together is the match that gave the drivers' offsets"),
            runCrossover};
}

Command directivityCommand()
{
    return {"directivity", "Show a loudspeaker by angle: its curves, its map, or those of CTA-2034",
            "two-way.json --show horizontal-map --plot map.png",
            loudspeakerViewParameters(
                "horizontal|vertical|horizontal-map|vertical-map|cta2034|index",
                "The view (default horizontal). With --loudspeaker, of one output as it was measured"),
            runDirectivity};
}

} // namespace polewright
