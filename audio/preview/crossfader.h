#pragma once

#include "core/filter/engine/engine.h"
#include "core/filter/engine/system_engine.h"

#include <atomic>

namespace polewright {

/// One way to hear the programme, ready to run.
struct Voice {
    /// @param filter At the stream's rate, from the programme's channels to the device's.
    Voice(const SystemFilter& filter, std::size_t ringsForFrames)
        : engine(filter), room(filter.outputCount()), faded(filter.inputs.size()), ringFrames(ringsForFrames)
    {
    }

    SystemEngine engine;
    std::vector<std::optional<FilterEngine>> room; ///< For each output, what follows the engine.
    SystemEngine::Block faded;                     ///< Space for its input.
    std::size_t ringFrames;                        ///< How long it sounds after its input has ended.
};

/// Runs the current voice, and changes to the next without a click. It fades the voices' inputs and lets the
/// old one ring out, so a new voice needs no warming up, and a change between equal ones is exactly nothing.
/// Whatever is heard during a change has passed the protection of one voice or the other.
class Crossfader {
public:
    static constexpr std::size_t mostFrames = SystemEngine::mostFrames;
    using Block = SystemEngine::Block;

    Crossfader(std::unique_ptr<Voice> first, double sampleRateHz);
    ~Crossfader();
    Crossfader(const Crossfader&) = delete;
    Crossfader& operator=(const Crossfader&) = delete;

    /// The control thread. A voice that is still waiting is dropped.
    void post(std::unique_ptr<Voice> voice);
    /// The control thread, now and then: frees the voices that have rung out.
    void collect();

    /// Audio thread.
    void process(const Block& input, Block& output, std::size_t frames) noexcept;

private:
    struct Slot {
        Voice* voice = nullptr;
        std::size_t framesLeft = 0; ///< Once it is no longer the current one.
        std::atomic<Voice*> spent{nullptr};
    };

    void takeNextVoice() noexcept;
    void addVoice(Slot& slot, const Block& input, Block& output, std::size_t frames) noexcept;

    std::size_t m_fadeFrames;
    std::size_t m_fadedFrames;
    std::array<Slot, 4> m_slots;
    Slot* m_current;
    Slot* m_previous = nullptr;
    std::atomic<Voice*> m_next{nullptr};
};

} // namespace polewright
