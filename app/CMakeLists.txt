add_compile_definitions(POLEWRIGHT_VERSION="${PROJECT_VERSION}" POLEWRIGHT_ID="${POLEWRIGHT_ID}")

polewright_target(polewright_commands
    FOLDERS cli cli/arguments cli/equalize cli/export cli/inspect cli/lab cli/listen cli/measure cli/terminal
        cli/workbench
    PUBLIC polewright_audio
    PRIVATE polewright_figures CLI11::CLI11 nlohmann_json::nlohmann_json)
# It includes windows.h, whose macros would reach the other sources.
set_source_files_properties(cli/terminal/utf8_console.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

polewright_target(polewright-cli PROGRAM SOURCES cli_main.cpp PRIVATE polewright_commands)
polewright_target(polewright PROGRAM SOURCES window_main.cpp PRIVATE polewright_ui)

# All that `cmake --install` needs; packaging adds to it.
add_custom_target(programs)
add_dependencies(programs polewright polewright-cli)

if(NOT WIN32 AND NOT APPLE)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    polewright_target(write_reference PROGRAM FOLDERS reference PRIVATE polewright_commands)
endif()
