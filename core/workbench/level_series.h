#pragma once

#include "core/base/message.h"
#include "core/base/option.h"
#include "core/signal/measurement.h"

namespace polewright {

/// Sweeps that rise in steps up to the level of the measurement, unless a limit comes first.
struct LevelSeriesSettings {
    double rangeDb = 18;
    double stepDb = 3;
    std::optional<double> mostThdPercent = 10;
    std::optional<double> mostCompressionDb = 2;
    std::optional<double> mostDbSpl;

    bool operator==(const LevelSeriesSettings&) const = default;
};

std::span<const Option<LevelSeriesSettings>> levelSeriesOptions();

/// Ascending, and ending at the highest.
std::vector<double> seriesLevelsDbfs(const LevelSeriesSettings& settings, double highestDbfs);

struct LevelCurve {
    struct Point {
        double frequencyHz = 0;
        double value = 0;
    };

    std::vector<double> frequenciesHz;
    std::vector<double> values;
    std::optional<Point> worst; ///< Of those that stand clear of the noise.
};

struct LevelSeriesStep {
    Measurement measurement;
    double levelDbfs = 0;
    std::optional<double> levelDbSpl; ///< Of its loudest third of an octave.
    LevelCurve thdPercent;
    LevelCurve compressionDb; ///< How much less has come out than at the first level, for what went in.
};

/// Both curves cover the band that the first level found usable. @param quietest Null for the first itself.
LevelSeriesStep levelSeriesStepOf(Measurement measurement, const Measurement* quietest);

/// Why no louder sweep may follow this one. @param peakDbfs Of its recording.
std::optional<Message> reasonToStop(const LevelSeriesStep& step, double peakDbfs,
                                    const LevelSeriesSettings& settings);

} // namespace polewright
