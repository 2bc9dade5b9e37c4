#include "audio/devices/host_stream.h"

#ifdef _WIN32
#include <objbase.h>
#include <pa_win_wasapi.h>
#elif defined(__APPLE__)
#include <pa_mac_core.h>
#endif

namespace polewright {

#ifdef _WIN32

void prepareThreadForHost()
{
    // Never left, since a stream outlives the thread that opened it. The window's thread has joined already.
    [[maybe_unused]] thread_local const HRESULT joined = CoInitializeEx(nullptr, COINIT_MULTITHREADED);
}

void* hostStreamInfo(int deviceIndex)
{
    static PaWasapiStreamInfo raw{.size = sizeof(PaWasapiStreamInfo),
                                  .hostApiType = paWASAPI,
                                  .version = 1,
                                  .streamOption = eStreamOptionRaw};
    const PaDeviceInfo* device = Pa_GetDeviceInfo(deviceIndex);
    return device != nullptr && Pa_GetHostApiInfo(device->hostApi)->type == paWASAPI ? &raw : nullptr;
}

#elif defined(__APPLE__)

void prepareThreadForHost() {}

/// Otherwise the device stays at its rate, and CoreAudio resamples unseen.
void* hostStreamInfo(int deviceIndex)
{
    static PaMacCoreStreamInfo ownRate = [] {
        PaMacCoreStreamInfo info{};
        PaMacCore_SetupStreamInfo(&info, paMacCoreChangeDeviceParameters);
        return info;
    }();
    const PaDeviceInfo* device = Pa_GetDeviceInfo(deviceIndex);
    return device != nullptr && Pa_GetHostApiInfo(device->hostApi)->type == paCoreAudio ? &ownRate : nullptr;
}

#else

void prepareThreadForHost() {}

void* hostStreamInfo(int /*deviceIndex*/)
{
    return nullptr;
}

#endif

} // namespace polewright
