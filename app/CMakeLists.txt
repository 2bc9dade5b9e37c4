polewright_target(polewright-cli PROGRAM
    FOLDERS cli cli/arguments cli/equalize cli/export cli/inspect cli/lab cli/listen cli/measure cli/terminal
    PRIVATE polewright_audio polewright_export polewright_project polewright_figures CLI11::CLI11 nlohmann_json::nlohmann_json)

polewright_target(polewright PROGRAM SOURCES main.cpp PRIVATE polewright_ui)

foreach(program polewright polewright-cli)
    target_compile_definitions(${program} PRIVATE POLEWRIGHT_VERSION="${PROJECT_VERSION}")
endforeach()
