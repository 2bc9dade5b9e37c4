#pragma once

// What PortAudio's host APIs need beyond its common interface. Only Windows needs anything.
namespace polewright {

/// Call on each thread before it uses PortAudio. WASAPI's objects live in COM, which a thread must join.
void prepareThreadForHost();

/// For PaStreamParameters::hostApiSpecificStreamInfo; null if there is none. With WASAPI it asks for the raw
/// stream, past the system's enhancements. A device that has none plays the usual one.
void* hostStreamInfo(int deviceIndex);

} // namespace polewright
