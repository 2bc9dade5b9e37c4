#include "core/design/equalizer.h"

#include "core/base/text.h"
#include "core/design/fit/limited_fit.h"

#include <map>
#include <utility>

namespace polewright {
namespace {

void equalizePhase(Equalizer& equalizer, const PreparedResponse& prepared, const Cancellation& cancellation)
{
    const auto mixed = withPhaseEqualized(equalizer.filter, prepared, cancellation);
    if (!mixed) {
        equalizer.warnings.emplace_back(
            "The phase was left as it is: within the latency, no correction of it keeps both the level and "
            "the pre-ringing limit of %1 dB. A longer latency or a priority kind of phase may.",
            prepared.settings.maxPreRingingDb);
        return;
    }
    equalizer.filter = mixed->filter;
    equalizer.filter.scale(dbToGain(std::min(prepared.limits.boostDb - mixed->filter.peakGainDb(), 0.0)));
    equalizer.phase = mixed->figures;
    equalizer.error.meanAbsoluteDb = errorFigures(prepared, equalizer.filter).meanAbsoluteDb;
}

Equalizer finished(const Placement& placement, const PreparedResponse& prepared, const Method& method,
                   const Cancellation& cancellation)
{
    Equalizer equalizer{&method, placement.chosen,
                        placement.filter ? *placement.filter
                                         : fitWithinLimits(prepared, placement.poles, cancellation),
                        placement.parametric};
    if (!equalizer.filter.isStableAndFinite())
        throw Error("The method \"%1\" found no stable filter. Try fewer sections or another method.",
                    method.name);
    // Parametric filters keep to the limits by their own values, which nothing may be added to.
    if (equalizer.parametric.empty())
        equalizer.filter = confined(equalizer.filter, prepared.limits, prepared.frequenciesHz);
    equalizer.error = errorFigures(prepared, equalizer.filter);
    if (prepared.settings.equalizesMeasuredPhase())
        equalizePhase(equalizer, prepared, cancellation);
    equalizer.peakGainDb = equalizer.filter.peakGainDb();
    equalizer.preampDb = preampDbForPeak(equalizer.peakGainDb);
    return equalizer;
}

/// A search can stall, most of all where there is very much detail or very little error.
bool mayTrailThesisMethods(const Placement& placement, const Equalizer& optimized,
                           const DesignSettings& settings)
{
    return !placement.leadsClearly || settings.sections > 32 || !settings.analysis.smoothing ||
           optimized.error.meanAbsoluteDb < 0.015;
}

Equalizer bestWithThesisMethods(Equalizer own, const PreparedResponse& prepared,
                                std::span<const Equalizer> known, const Cancellation& cancellation)
{
    const Method* optimizer = own.method;
    for (const Method& method : methods()) {
        if (method.origin != MethodOrigin::Thesis)
            continue;
        const auto found = std::ranges::find(known, &method, &Equalizer::method);
        try {
            const Equalizer rival =
                found != known.end() ? *found : designEqualizer(prepared, method, cancellation);
            own = rival.error.meanAbsoluteDb < own.error.meanAbsoluteDb ? rival : own;
        } catch (const Error&) {
            continue; // The method's own row tells why it fails.
        }
    }
    own.method = optimizer;
    own.chosen = {};
    return own;
}

/// Doubling and halving find a count that is enough. More sections are not always better, so the next few
/// below it are tried too.
Equalizer designWithinTolerance(const PreparedResponse& prepared, const Method& method, double toleranceDb,
                                const Cancellation& cancellation)
{
    std::map<int, Equalizer> tried;
    const auto isEnough = [&](int sections) {
        if (!tried.contains(sections))
            tried[sections] = designWithSections(prepared, method, sections, cancellation);
        return tried[sections].error.meanAbsoluteDb <= toleranceDb;
    };
    const int most = prepared.settings.sections;
    int tooFew = 0;
    int enough = 1;
    while (!isEnough(enough)) {
        if (enough == most) {
            throw Error(
                "The method \"%1\" does not reach %2 dB: with %3 sections it leaves %4 dB. Allow more error, "
                "more sections or wider limits.",
                method.name, toleranceDb, most, formatFixed(tried[most].error.meanAbsoluteDb, 3));
        }
        tooFew = enough;
        enough = std::min(2 * enough, most);
    }
    while (enough - tooFew > 1) {
        const int middle = (tooFew + enough) / 2;
        (isEnough(middle) ? enough : tooFew) = middle;
    }
    for (int fewer = enough - 1; fewer >= std::max(enough - 3, 1); --fewer)
        enough = isEnough(fewer) ? fewer : enough;
    return tried[enough];
}

} // namespace

const Method& actingMethod(const Method& method, const DesignSettings& settings,
                           const std::string& loudspeaker)
{
    const EditedPoles& edited = settings.editedPoles;
    return method.origin != MethodOrigin::User || edited.byLoudspeaker.contains(loudspeaker) ||
                   edited.startMethod.empty()
               ? method
               : methodNamed(edited.startMethod);
}

Equalizer designEqualizer(const PreparedResponse& prepared, const Method& method,
                          const Cancellation& cancellation, std::span<const Equalizer> known)
{
    if (const Method& acting = actingMethod(method, prepared.settings, prepared.loudspeaker);
        &acting != &method) {
        Equalizer unedited = designEqualizer(prepared, acting, cancellation, known);
        unedited.method = &method;
        return unedited;
    }
    if (prepared.settings.toleranceDb && method.origin != MethodOrigin::User)
        return designWithinTolerance(prepared, method, *prepared.settings.toleranceDb, cancellation);
    const Placement placement = method.place(prepared, cancellation);
    const Equalizer equalizer = finished(placement, prepared, method, cancellation);
    return &method == &methodNamed("optimized") &&
                   mayTrailThesisMethods(placement, equalizer, prepared.settings)
               ? bestWithThesisMethods(equalizer, prepared, known, cancellation)
               : equalizer;
}

Equalizer designWithSections(PreparedResponse prepared, const Method& method, int sections,
                             const Cancellation& cancellation)
{
    prepared.settings.toleranceDb.reset();
    if (std::exchange(prepared.settings.sections, sections) != sections)
        prepared.settings.methodSettings.bandSections.clear();
    return designEqualizer(prepared, method, cancellation);
}

} // namespace polewright
