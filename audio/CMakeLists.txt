polewright_target(polewright_audio
    SOURCES analyser_run.cpp audio_system.cpp calibration_run.cpp capture_queue.cpp connection.cpp device_match.cpp
            level_run.cpp measure_options.cpp measure_settings.cpp music_run.cpp muted_standard_error.cpp
            player.cpp
            portaudio_backend.cpp route.cpp simulated_air.cpp simulated_backend.cpp sweep_run.cpp take_label.cpp
            preview/abx_trials.cpp preview/crossfader.cpp preview/music.cpp preview/output_stage.cpp
            preview/preview_callback.cpp preview/preview_route.cpp preview/preview_run.cpp
            preview/room_responses.cpp preview/voice_maker.cpp
    PUBLIC polewright_io
    PRIVATE PkgConfig::PortAudio)
