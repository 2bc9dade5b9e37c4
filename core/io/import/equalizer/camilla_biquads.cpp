#include "core/io/import/equalizer/camilla_biquads.h"

#include "core/base/text.h"
#include "core/filter/crossover_filter.h"
#include "core/signal/curve.h"
#include "core/signal/signal.h"

#include <map>

namespace polewright {
namespace {

double camillaHz(const JsonField& parameters, const char* key, double sampleRateHz)
{
    return parameters[key].numberIn(0.5, 0.4999 * sampleRateHz);
}

double camillaQ(const JsonField& parameters, const char* key)
{
    return parameters[key].numberIn(0.001, 10'000);
}

double camillaGainDb(const JsonField& field)
{
    return field.numberIn(-120, 60);
}

/// Those with a lone frequency, but without a Q.
std::optional<BiquadRow> firstOrderRow(const std::string& type, const JsonField& parameters, double hz,
                                       double rateHz)
{
    if (!type.ends_with("fo"))
        return std::nullopt;
    const double a = parameters.has("gain") ? dbToGain(camillaGainDb(parameters["gain"]) / 2) : 1;
    const std::map<std::string, std::pair<AnalogueTerms, AnalogueTerms>> terms{
        {"highpassfo", {{0, 1, 0}, {0, 1, 1}}},
        {"lowpassfo", {{0, 0, 1}, {0, 1, 1}}},
        {"allpassfo", {{0, -1, 1}, {0, 1, 1}}},
        {"lowshelffo", {{0, a, a * a}, {0, a, 1}}},
        {"highshelffo", {{0, a * a, a}, {0, 1, a}}}};
    const auto found = terms.find(type);
    return found == terms.end()
               ? std::nullopt
               : std::optional(analogueRow(found->second.first, found->second.second, hz, rateHz));
}

BiquadRow linkwitzTransform(const JsonField& parameters, double rateHz)
{
    const double actualHz = camillaHz(parameters, "freq_act", rateHz);
    const double targetHz = camillaHz(parameters, "freq_target", rateHz);
    const double middleHz = (actualHz + targetHz) / 2;
    const auto resonance = [&](double hz, const char* q) {
        return AnalogueTerms{1, hz / middleHz / camillaQ(parameters, q), std::pow(hz / middleHz, 2)};
    };
    return analogueRow(resonance(actualHz, "q_act"), resonance(targetHz, "q_target"), middleHz, rateHz);
}

BiquadRow generalNotch(const JsonField& parameters, double rateHz)
{
    const double poleHz = camillaHz(parameters, "freq_p", rateHz);
    const double ratio = std::pow(
        std::tan(pi * camillaHz(parameters, "freq_z", rateHz) / rateHz) / std::tan(pi * poleHz / rateHz), 2);
    const double gain =
        parameters.has("normalize_at_dc") && parameters["normalize_at_dc"].isTrue() ? 1 / ratio : 1;
    return analogueRow({gain, 0, gain * ratio}, {1, 1 / camillaQ(parameters, "q_p"), 1}, poleHz, rateHz);
}

std::vector<ParametricFilter> comboFilters(const std::string& type, const JsonField& parameters,
                                           double rateHz)
{
    using enum ParametricKind;
    std::vector<ParametricFilter> filters;
    if (type == "tilt") {
        const double gainDb = parameters["gain"].numberIn(-100, 100);
        filters = {{LowShelf, 110, -gainDb / 2, 0.35}, {HighShelf, 3500, gainDb / 2, 0.35}};
    } else if (type == "fivepointpeq") {
        for (const auto& [kind, name] : {std::pair<ParametricKind, std::string>(LowShelf, "ls"),
                                         {Peak, "p1"},
                                         {Peak, "p2"},
                                         {Peak, "p3"},
                                         {HighShelf, "hs"}}) {
            if (const double q = parameters[('q' + name).c_str()].numberIn(0, 10'000); q > 0.001)
                filters.push_back({kind, camillaHz(parameters, ('f' + name).c_str(), rateHz),
                                   camillaGainDb(parameters[('g' + name).c_str()]), q});
        }
    } else if (type == "graphicequalizer") {
        const std::vector<JsonField> gains = parameters["gains"].items();
        const Band band{parameters.has("freq_min") ? camillaHz(parameters, "freq_min", rateHz) : 20,
                        parameters.has("freq_max") ? camillaHz(parameters, "freq_max", rateHz) : 20'000};
        const double octaves = band.octaves() / static_cast<double>(std::max<std::size_t>(gains.size(), 1));
        for (std::size_t i = 0; i < gains.size(); ++i) {
            const double hz = band.lowHz * std::exp2((static_cast<double>(i) + 0.5) * octaves);
            if (const double gainDb = camillaGainDb(gains[i]); std::abs(gainDb) > 0.001)
                filters.push_back({Peak, hz, gainDb, qOfBandwidthAt(octaves, hz, rateHz)});
        }
    } else {
        parameters["type"].fail(Message("the type \"%1\" is not known", excerpt(type)));
    }
    return filters;
}

} // namespace

FilterLine camillaBiquad(const JsonField& parameters, double sampleRateHz)
{
    const std::string type = parameters["type"].word();
    if (type == "free")
        return {.row = {parameters["b0"].number(), parameters["b1"].number(), parameters["b2"].number(),
                        parameters["a1"].number(), parameters["a2"].number()},
                .isRaw = true};
    if (type == "linkwitztransform")
        return {linkwitzTransform(parameters, sampleRateHz)};
    if (type == "generalnotch")
        return {generalNotch(parameters, sampleRateHz)};
    const double hz = camillaHz(parameters, "freq", sampleRateHz);
    if (const std::optional<BiquadRow> row = firstOrderRow(type, parameters, hz, sampleRateHz))
        return {*row};
    const double gainDb =
        type == "peaking" || type.ends_with("shelf") ? camillaGainDb(parameters["gain"]) : 0;
    double q = 0;
    if (parameters.has("slope"))
        q = qOfShelfSlope(parameters["slope"].numberIn(0.001, 12) / 12, gainDb);
    else if (parameters.has("bandwidth"))
        q = qOfBandwidthAt(parameters["bandwidth"].numberIn(0.001, 10), hz, sampleRateHz);
    else
        q = camillaQ(parameters, "q");
    constexpr std::array kinds{"peaking", "lowshelf", "highshelf"};
    if (const auto kind = std::ranges::find(kinds, type) - kinds.begin(); kind < std::ssize(kinds))
        return parametricLine({static_cast<ParametricKind>(kind), hz, gainDb, q}, sampleRateHz);
    const std::map<std::string, AnalogueTerms> numerators{{"highpass", {1, 0, 0}},
                                                          {"lowpass", {0, 0, 1}},
                                                          {"bandpass", {0, 1 / q, 0}},
                                                          {"notch", {1, 0, 1}},
                                                          {"allpass", {1, -1 / q, 1}}};
    if (!numerators.contains(type))
        parameters["type"].fail(Message("the type \"%1\" is not known", excerpt(type)));
    return {analogueRow(numerators.at(type), {1, 1 / q, 1}, hz, sampleRateHz)};
}

std::vector<FilterLine> camillaBiquadCombo(const JsonField& parameters, double sampleRateHz)
{
    const std::string type = parameters["type"].word();
    const bool isSquared = type.starts_with("linkwitzriley");
    if ((!isSquared && !type.starts_with("butterworth")) || !type.ends_with("pass"))
        return mapped(comboFilters(type, parameters, sampleRateHz),
                      [=](const ParametricFilter& own) { return parametricLine(own, sampleRateHz); });
    const int order = parameters["order"].wholeNumberIn(1, 32);
    if (isSquared && order % 2 == 1)
        parameters["order"].fail(Message("it must be even"));
    const CrossoverFilter filter{
        type.ends_with("highpass"),
        parameters["freq"].numberIn(1, 0.49 * sampleRateHz),
        {isSquared ? CrossoverFamily::LinkwitzRiley : CrossoverFamily::Butterworth, order}};
    return mapped(protectionRows({filter}, sampleRateHz),
                  [](const BiquadRow& row) { return FilterLine{row}; });
}

} // namespace polewright
