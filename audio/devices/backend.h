#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace polewright {

enum class Direction : std::uint8_t { Output, Input };

struct Device {
    std::string hostApi;
    std::string name;
    int inputChannels = 0;
    int outputChannels = 0;
    double defaultRateHz = 0;
    bool isDefaultInput = false;
    bool isDefaultOutput = false;
    bool isSimulated = false;
    int index = 0;          ///< The back end's own; it may change between runs.
    std::string serverName; ///< What PipeWire or PulseAudio calls it. Empty for any other device.

    /// What a device is remembered by.
    [[nodiscard]] std::string label() const { return hostApi + ": " + name; }
    [[nodiscard]] int channels(Direction direction) const
    {
        return direction == Direction::Input ? inputChannels : outputChannels;
    }
};

/// One direction of a device.
struct Port {
    Device device;
    int channels = 0; ///< The first so many of the device.
    double sampleRateHz = 0;
};

/// With both ports it is a duplex stream, which needs one rate and one host API.
struct StreamConfig {
    std::optional<Port> output;
    std::optional<Port> input;
    double latencySeconds = 0.1; ///< Generous by default, which guards against dropouts.
};

class StreamCallback {
public:
    virtual ~StreamCallback() = default;

    /// Audio thread: must not allocate, lock or log. Samples are interleaved, and the output must be filled.
    /// A direction that the stream lacks is empty.
    /// @param isDropout The host suspects lost samples. Some raise it on exact data.
    virtual void process(std::span<const float> input, std::span<float> output, bool isDropout) noexcept = 0;
};

/// Runs from its creation to its destruction.
class Stream {
public:
    virtual ~Stream() = default;

    /// The device no longer answers, so the destructor must not wait long for it.
    virtual void giveUp() noexcept {}
};

/// A family of devices. Real and simulated ones look the same from here.
class Backend {
public:
    virtual ~Backend() = default;

    [[nodiscard]] virtual std::vector<Device> devices() = 0;
    [[nodiscard]] virtual bool supports(const StreamConfig& config) = 0;
    /// The stream shares the callback, since one that hangs may outlive its owner. @throws Error
    [[nodiscard]] virtual std::unique_ptr<Stream> start(const StreamConfig& config,
                                                        std::shared_ptr<StreamCallback> callback) = 0;
    /// Lets a moment pass for the running streams, and returns its length in seconds.
    virtual double wait() = 0;
};

} // namespace polewright
