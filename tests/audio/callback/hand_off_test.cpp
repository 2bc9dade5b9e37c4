// Two audio threads hand over every sample in order. This is built with the thread sanitizer, and so without
// QtTest, whose own threads that cannot follow.
#include "audio/preview/preview_callback.h"
#include "audio/take/take.h"

#include <cstdio>
#include <thread>

namespace polewright {
namespace {

constexpr std::size_t totalFrames = 400'000; // Five times around the ring.

void record(Take& take, const std::atomic<std::size_t>& received)
{
    std::vector<float> block(100);
    for (std::size_t sent = 0; sent < totalFrames; sent += block.size()) {
        // Relaxed, so that only the queue's own ordering protects its samples.
        while (sent > received.load(std::memory_order_relaxed) + 40'000)
            std::this_thread::yield();
        for (std::size_t i = 0; i < block.size(); ++i)
            block[i] = static_cast<float>(sent + i);
        take.process(block, {}, true);
    }
}

void play(Take& take)
{
    std::vector<float> block(64);
    while (!take.player.hasStopped()) {
        take.process({}, block, true);
        std::this_thread::yield();
    }
}

std::size_t framesInOrder()
{
    const Port port{{}, 1, 8000};
    Take take({{1, {std::vector<double>(1000, 0.5), 8000}}}, 1000, port, port, {1});
    std::atomic<std::size_t> received{0};
    std::thread input([&] { record(take, received); });
    std::thread output([&] { play(take); });
    std::size_t count = 0;
    std::size_t inOrder = 0;
    while ((count < totalFrames || take.player.framesRendered() == 0) && !take.queue.hasOverflowed()) {
        const auto blocks = take.queue.pop();
        for (const double sample : blocks.front())
            inOrder += sample == static_cast<double>(count++) ? 1 : 0;
        received.store(count, std::memory_order_relaxed);
    }
    received = totalFrames;
    take.player.stop();
    input.join();
    output.join();
    return inOrder;
}

std::unique_ptr<Voice> wireVoice()
{
    return std::make_unique<Voice>(SystemFilter{FilterChannel{.filter = {8000, {1}, {}}}}, 0);
}

/// The preview, while its worker feeds it and posts one voice after another. All are wires, so the changes
/// must leave no trace.
std::size_t previewedInOrder()
{
    const auto sampleAt = [](std::size_t frame) { return static_cast<float>(frame % 1000) / 1024; };
    PreviewCallback callback({.channels = 1, .outputChannels = 1, .output = {{}, 1, 8000}}, wireVoice(), 0,
                             false);
    std::atomic<std::size_t> sent{0};
    std::size_t inOrder = 0;
    std::thread output([&] {
        std::vector<float> block(100);
        for (std::size_t heard = 0; heard < totalFrames;) {
            while (sent.load(std::memory_order_relaxed) < std::min(heard + 1000, totalFrames))
                std::this_thread::yield();
            callback.process({}, block, false);
            for (const float sample : block)
                inOrder += std::abs(sample - sampleAt(heard++)) < 1e-6 ? 1 : 0;
        }
    });
    std::vector<float> block(250);
    for (std::size_t frame = 0; frame < totalFrames; frame += block.size()) {
        for (std::size_t i = 0; i < block.size(); ++i)
            block[i] = sampleAt(frame + i);
        while (!callback.programme.push(block))
            std::this_thread::yield();
        sent.store(frame + block.size(), std::memory_order_relaxed);
        callback.voices.post(wireVoice());
        callback.voices.collect();
        static_cast<void>(callback.stage.takeReadings());
    }
    output.join();
    return inOrder;
}

} // namespace
} // namespace polewright

int main() // NOLINT(bugprone-exception-escape): an exception fails the test.
{
    const std::size_t frames = std::min(polewright::framesInOrder(), polewright::previewedInOrder());
    std::printf("%zu of %zu frames came in order\n", frames, polewright::totalFrames);
    return frames == polewright::totalFrames ? 0 : 1;
}
