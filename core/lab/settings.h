#pragma once

#include "core/base/cancellation.h"
#include "core/base/option.h"
#include "core/design/settings/settings.h"

#include <functional>

namespace polewright {

/// Everything that decides a tool's result, but for its input. Each tool reads its own part.
struct LabSettings {
    DesignSettings design;
    std::string structure;
    std::string method = "auto";
    std::optional<int> firTaps;

    std::string fit = "auto";
    bool equalizes = false;
    bool dropsDelay = false;
    bool normalizes = false;

    std::string bands = "auto";
    std::vector<double> gainsDb;

    std::string from = "direct";
    std::string by = "least-squares";

    std::string job = "subwoofers";
    std::string matrixDesign = "direct";
    double regularizationDb = -30;
    std::optional<double> delayMs;
    double maxLossDb = 8;

    double step = 0.1;

    [[nodiscard]] bool modelsMatrix() const { return job == "model" || job == "admittance"; }
};

/// A measurement from a source to a receiver, which count from 1.
struct LabPath {
    int source = 1;
    int receiver = 1;
    std::shared_ptr<const Measurement> measurement;

    bool operator==(const LabPath&) const = default;
};

/// One path for a model, a matrix of them, the played and the recorded sound, or a filter's text.
struct LabInput {
    std::string name;
    std::vector<LabPath> paths;
    std::string text;

    bool operator==(const LabInput&) const = default;
};

struct LabControl {
    Cancellation cancellation;
    /// Hears the share that is done, from one thread at a time.
    std::function<void(double)> onProgress = [](double /*share*/) {};

    /// For a step that takes this part of the whole.
    [[nodiscard]] LabControl between(double from, double to) const
    {
        return {cancellation,
                [from, to, whole = onProgress](double share) { whole(std::lerp(from, to, share)); }};
    }
};

} // namespace polewright
