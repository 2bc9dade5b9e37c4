#pragma once

#include "core/design/equalizer.h"
#include "core/design/settings/options.h"
#include "core/design/settings/target_text.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

using Options = std::vector<std::pair<std::string, std::string>>;

/// A preset with options as a user would type them.
inline DesignSettings settingsWith(const Options& options, const char* preset = "exact")
{
    DesignSettings settings = presetSettings(preset);
    for (const auto& [name, value] : options) {
        if (name == "target")
            parseTargetShape(settings.target, value);
        else if (name == "method")
            settings.method = value;
        else
            designOption(name).parse(settings, value);
    }
    return settings;
}

/// Of one position.
inline PreparedResponse preparedWith(const std::variant<ImpulseResponse, Spectrum>& data,
                                     const Options& options, const char* preset = "exact")
{
    return prepare(std::array{Measurement{"generated", data}}, settingsWith(options, preset));
}

inline Equalizer designedWith(const std::variant<ImpulseResponse, Spectrum>& data, const Options& options,
                              const char* preset = "exact")
{
    const PreparedResponse prepared = preparedWith(data, options, preset);
    return designEqualizer(prepared, methodNamed(prepared.settings->method));
}

inline auto automaticMethods()
{
    return methods().first(methods().size() - 1);
}

inline double levelDbAt(const Equalizer& equalizer, double frequencyHz)
{
    return gainToDb(equalizer.filter.responseAt(frequencyHz));
}

/// From 0 Hz to Nyquist, much finer than any design's own grid.
inline std::vector<double> everyLevelDb(const ParallelFilter& filter)
{
    std::vector<double> gridHz = logGridHz({0.5, filter.sampleRateHz / 2}, 701);
    gridHz.insert(gridHz.end(), {0, filter.sampleRateHz / 2});
    return filter.levelsDb(gridHz);
}

inline QString joined(const std::vector<Message>& messages)
{
    QString text;
    for (const Message& message : messages)
        text += QString::fromStdString(message.text()) + '\n';
    return text;
}

} // namespace polewright::test
