#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

namespace polewright {

struct Device {
    std::string hostApi;
    std::string name;
    int inputChannels = 0;
    int outputChannels = 0;
    double defaultRateHz = 0;
    bool isDefaultInput = false;
    bool isDefaultOutput = false;
    bool isSimulated = false;
    int index = 0; ///< The back end's own; it may change between runs.

    [[nodiscard]] std::string label() const { return hostApi + ": " + name; }
};

struct StreamConfig {
    Device output;
    Device input;
    int outputChannels = 0; ///< The first so many of the device.
    int inputChannels = 0;
    double sampleRateHz = 0;
};

class StreamCallback {
public:
    virtual ~StreamCallback() = default;

    /// Audio thread: must not allocate, lock or log. Samples are interleaved, and the output must be filled.
    /// @param isDropout The host suspects lost samples. Some raise it on exact data.
    virtual void process(std::span<const float> input, std::span<float> output, bool isDropout) noexcept = 0;
};

/// Runs from its creation. Once it is destroyed, its callback is no longer called.
class Stream {
public:
    virtual ~Stream() = default;
};

/// A family of devices. Real and simulated ones look the same from here.
class Backend {
public:
    virtual ~Backend() = default;

    [[nodiscard]] virtual std::vector<Device> devices() = 0;
    [[nodiscard]] virtual bool supports(const StreamConfig& config) = 0;
    /// @throws Error
    [[nodiscard]] virtual std::unique_ptr<Stream> start(const StreamConfig& config,
                                                        StreamCallback& callback) = 0;
};

} // namespace polewright
