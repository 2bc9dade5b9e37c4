set(server devices/no_server)
if(LINUX)
    set(server devices/server)
endif()
polewright_target(polewright_audio
    FOLDERS . devices ${server} preview runs take
    PUBLIC polewright_install
    PRIVATE PkgConfig::PortAudio $<TARGET_NAME_IF_EXISTS:PkgConfig::Pulse>)
# It includes windows.h, whose macros would reach the other sources.
set_source_files_properties(devices/host_stream.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
