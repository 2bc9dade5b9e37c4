polewright_target(polewright-cli PROGRAM
    SOURCES cli/main.cpp cli/command.cpp cli/design_arguments.cpp cli/measure_arguments.cpp cli/sweep_output.cpp
            cli/terminal.cpp cli/calibrate.cpp cli/compare.cpp cli/deconvolve.cpp cli/demo.cpp cli/design.cpp
            cli/devices.cpp cli/export.cpp cli/level.cpp cli/measure.cpp cli/response.cpp cli/rta.cpp cli/sweep.cpp
            cli/apply.cpp cli/filter_arguments.cpp cli/keyboard.cpp cli/listener.cpp cli/play.cpp cli/verify.cpp
            cli/batch.cpp cli/info.cpp cli/input_arguments.cpp cli/project.cpp cli/analyze.cpp cli/report.cpp
            cli/lab/convert.cpp cli/lab/graphic.cpp cli/lab/identify.cpp cli/lab/lab_arguments.cpp cli/lab/mimo.cpp
            cli/lab/model.cpp
    PRIVATE polewright_audio polewright_export polewright_project polewright_figures CLI11::CLI11 nlohmann_json::nlohmann_json)

polewright_target(polewright PROGRAM SOURCES main.cpp PRIVATE polewright_ui)

foreach(program polewright polewright-cli)
    target_compile_definitions(${program} PRIVATE POLEWRIGHT_VERSION="${PROJECT_VERSION}")
endforeach()
