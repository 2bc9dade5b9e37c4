polewright_target(polewright_audio
    FOLDERS . devices preview runs take
    PUBLIC polewright_io
    PRIVATE PkgConfig::PortAudio)
