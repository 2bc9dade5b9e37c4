#include "core/workbench/live/live_analyser.h"

#include "core/base/message.h"
#include "core/lab/tools.h"
#include "core/signal/frequency/unusable_bands.h"
#include "core/signal/time/window.h"
#include "core/workbench/live/delay_finder.h"

#include <bit>
#include <functional>
#include <utility>

namespace polewright {
namespace {

bool follows(const CoherentResponse& trace)
{
    return 10 * std::ranges::count_if(trace.coherences, [](double coherence) { return coherence > 0.3; }) >=
           std::ssize(trace.coherences);
}

} // namespace

LiveAnalyser::LiveAnalyser(LiveRig rig)
    : m_rig(std::move(rig)),
      m_size(m_rig.periodFrames > 0 ? m_rig.periodFrames : std::bit_ceil(toFrames(0.5, m_rig.sampleRateHz))),
      m_reference(toFrames(longestLiveDelaySeconds + 4, m_rig.sampleRateHz)),
      m_measured(m_reference),
      m_averager(m_size, m_size / 32, m_rig.sampleRateHz, m_rig.periodFrames > 0),
      m_calibrationGains(m_size / 2 + 1, 1.0),
      m_nextFrame(static_cast<std::ptrdiff_t>(toFrames(m_rig.settleSeconds, m_rig.sampleRateHz) + m_size)),
      m_searchFrame(m_nextFrame)
{
    if (m_rig.otherClockHz)
        m_follower.emplace(*m_rig.otherClockHz, m_rig.sampleRateHz, m_size);
    for (const Calibration& own : m_rig.calibrations)
        std::ranges::transform(m_calibrationGains,
                               own.gainsAt(binFrequenciesHz(m_size, m_rig.sampleRateHz), m_rig.sampleRateHz),
                               m_calibrationGains.begin(), std::multiplies{});
}

void LiveAnalyser::addMeasured(std::span<const double> samples)
{
    if (m_follower)
        m_measured.add(m_follower->onPlayersClock(samples));
    else
        m_measured.add(samples);
}

void LiveAnalyser::alignAt(std::ptrdiff_t delayFrames)
{
    m_isDelayKnown = true;
    if (std::exchange(m_delayFrames, delayFrames) == delayFrames)
        return;
    restartAverage();
    if (m_follower)
        m_follower->forgetPlace();
}

void LiveAnalyser::lookForDelay()
{
    m_searchFrame = m_measured.end() + static_cast<std::ptrdiff_t>(m_size);
    // A delay that was found too early, or has changed, leaves nothing coherent.
    if (m_isDelayKnown && (!hasView() || follows(m_averager.smoothed(m_rig.band, 6))))
        return;
    if (const auto found = findDelayFrames(m_reference, m_measured, m_rig.sampleRateHz, m_rig.periodFrames))
        alignAt(*found);
}

bool LiveAnalyser::addReference(std::span<const double> samples)
{
    m_reference.add(samples);
    if (!m_settings.delayMs && m_measured.end() >= m_searchFrame)
        lookForDelay();
    const std::ptrdiff_t end = std::min(m_measured.end(), m_reference.end() + m_delayFrames);
    // After a stall it goes on from the present.
    m_nextFrame = std::max(m_nextFrame, end - static_cast<std::ptrdiff_t>(m_size));
    const double hopSeconds = static_cast<double>(hopFrames()) / m_rig.sampleRateHz;
    const double keptShare =
        m_settings.averageSeconds ? std::exp(-hopSeconds / *m_settings.averageSeconds) : 1;
    const bool isNew = m_nextFrame <= end;
    for (; m_nextFrame <= end; m_nextFrame += hopFrames()) {
        m_averager.add(m_reference.before(m_nextFrame - m_delayFrames, m_size),
                       m_measured.before(m_nextFrame, m_size), keptShare);
        m_averagedFrames += hopFrames();
        if (m_follower && m_isDelayKnown &&
            m_follower->follow(m_averager.lastCrossSpectrum(), m_nextFrame, m_measured.end())) {
            restartAverage();
            m_nextFrame = m_searchFrame = m_measured.end() + static_cast<std::ptrdiff_t>(m_size);
            m_isDelayKnown = m_settings.delayMs.has_value();
        }
    }
    if (m_settings.adapts && m_isDelayKnown && isNew) {
        if (!m_kautz)
            m_kautz.emplace(m_rig.band.within({20, 20'000}).octaves() > 1 ? m_rig.band.within({20, 20'000})
                                                                          : m_rig.band,
                            m_rig.sampleRateHz, end - m_delayFrames,
                            m_settings.adaptsAll ? adaptiveStructures().size() : 1);
        m_kautz->adapt(m_reference, m_measured, m_delayFrames);
    }
    return isNew && hasView();
}

void LiveAnalyser::setSettings(const LiveSettings& settings)
{
    const LiveSettings before = std::exchange(m_settings, settings);
    if (!settings.adapts || settings.adaptsAll != before.adaptsAll)
        m_kautz.reset();
    if (settings.delayMs)
        alignAt(std::llround(*settings.delayMs / 1000 * m_rig.sampleRateHz));
    else if (before.delayMs)
        findDelay();
}

void LiveAnalyser::findDelay()
{
    m_settings.delayMs.reset();
    m_isDelayKnown = false;
}

void LiveAnalyser::restartAverage()
{
    m_averager.reset();
    m_kautz.reset();
    m_averagedFrames = 0;
}

LiveView LiveAnalyser::view() const
{
    expects(hasView());
    const double rateHz = m_rig.sampleRateHz;
    LiveView shown{.transfer = m_averager.smoothed(m_rig.band, m_settings.fraction),
                   .delayMs = m_settings.delayMs.value_or(1000 * static_cast<double>(m_delayFrames) / rateHz),
                   .isDelayKnown = m_isDelayKnown,
                   .averages = m_averager.averages(),
                   .averagedSeconds = static_cast<double>(m_averagedFrames) / rateHz,
                   .driftPpm = m_follower ? std::optional(m_follower->driftPpm()) : std::nullopt};
    if (m_kautz)
        shown.adapted = m_kautz->responsesAt(shown.transfer.response.frequenciesHz);
    const auto correct = [&](Spectrum& spectrum) {
        // A delay that was typed in may hold a fraction of a frame.
        spectrum =
            delayed(std::move(spectrum), static_cast<double>(m_delayFrames) / rateHz - shown.delayMs / 1000);
        for (std::size_t i = 0; i < spectrum.values.size(); ++i)
            spectrum.values[i] /= m_calibrationGains.at(
                std::lround(spectrum.frequenciesHz[i] / rateHz * static_cast<double>(m_size)));
    };
    correct(shown.transfer.response);
    std::ranges::for_each(shown.adapted, correct);
    return shown;
}

Measurement LiveAnalyser::kept() const
{
    if (!hasView())
        throw Error("There is no trace to keep yet. Let it run for two seconds.");
    const CoherentResponse judged = m_averager.smoothed(m_rig.band, 6);
    const std::vector<double>& judgedHz = judged.response.frequenciesHz;
    const auto faultAt = [&](std::size_t i) {
        return judged.coherences[i] < m_settings.leastCoherence ? std::optional(BandFault::Incoherent)
                                                                : std::nullopt;
    };
    if (!follows(judged))
        throw Error(
            "The measured sound does not follow the reference, so there is nothing to keep. Check the "
            "channels and the level, and find the delay.");
    const double rateHz = m_rig.sampleRateHz;
    const auto leadFrames = static_cast<std::ptrdiff_t>(m_size / 16);
    std::vector<double> samples = m_averager.impulseResponse(m_rig.band).cut(-leadFrames, m_size);
    fadeIn(std::span(samples).first(m_size / 64));
    fadeOut(std::span(samples).last(m_size / 64));
    samples.insert(samples.begin(), std::max<std::ptrdiff_t>(m_delayFrames, 0), 0.0);
    Measurement measurement{
        .data = ImpulseResponse{std::move(samples), rateHz},
        .take = {.band = m_rig.band,
                 .timeZeroSeconds =
                     static_cast<double>(leadFrames - std::min<std::ptrdiff_t>(m_delayFrames, 0)) / rateHz,
                 .unusableBands = unusableBandsAt(judgedHz, faultAt, 1.0 / 24)}};
    return calibrated(std::move(measurement), m_rig.calibrations);
}

} // namespace polewright
