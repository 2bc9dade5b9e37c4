add_subdirectory(plot)

polewright_target(polewright_figures
    SOURCES figures/comparison_figure.cpp figures/design_scenes.cpp figures/quality_scenes.cpp figures/response_scenes.cpp
            figures/result_scenes.cpp
    PUBLIC polewright_plot polewright_export)

set(CMAKE_AUTOMOC ON)
polewright_target(polewright_ui
    SOURCES model/audio_runner.cpp model/background_jobs.cpp model/comparison.cpp model/document.cpp
            model/finished_designs.cpp model/measure_setup.cpp model/project_store.cpp model/take_text.cpp
            files/file_opener.cpp files/file_reader.cpp files/import_dialog.cpp files/project_actions.cpp
            widgets/device_box.cpp widgets/level_meter.cpp widgets/option_form.cpp widgets/notice.cpp
            widgets/page_layout.cpp widgets/response_plot.cpp
            measure/calibration_form.cpp measure/device_step.cpp measure/level_step.cpp measure/measure_page.cpp
            measure/position_step.cpp
            inspect/inspect_page.cpp target/shape_form.cpp target/target_page.cpp
            equalize/design_form.cpp equalize/equalize_page.cpp equalize/filter_list.cpp
            equalize/method_grid.cpp equalize/method_table.cpp
            listen/abx_panel.cpp listen/compare_panel.cpp listen/listen_page.cpp listen/preview_player.cpp
            listen/source_form.cpp listen/transport_bar.cpp listen/verify_panel.cpp
            export/export_page.cpp export/player_form.cpp
            window/main_window.cpp window/speaker_list.cpp window/welcome_page.cpp
    PUBLIC polewright_figures polewright_audio polewright_project)
