polewright_target(polewright_audio
    FOLDERS . devices preview runs take
    PUBLIC polewright_io
    PRIVATE PkgConfig::PortAudio)
# It includes windows.h, whose macros would reach the other sources.
set_source_files_properties(devices/host_stream.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
