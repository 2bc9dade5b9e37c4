polewright_target(polewright_audio
    SOURCES audio_system.cpp portaudio_backend.cpp simulated_backend.cpp sweep_run.cpp take.cpp
    PUBLIC polewright_measure
    PRIVATE PkgConfig::PortAudio)
