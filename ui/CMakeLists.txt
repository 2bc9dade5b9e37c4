add_subdirectory(plot)

polewright_target(polewright_figures
    SOURCES figures/comparison_figure.cpp figures/curve_views.cpp figures/decay_views.cpp figures/design_scenes.cpp
            figures/filter_scenes.cpp figures/headless.cpp figures/inspection.cpp figures/lab_scenes.cpp
            figures/quality_scenes.cpp
            figures/response_scenes.cpp figures/result_scenes.cpp figures/take_text.cpp
            language/language.cpp report/report.cpp report/report_pdf.cpp
    PUBLIC polewright_plot polewright_export polewright_project)

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent)
qt_add_resources(polewright_figures translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})

set(CMAKE_AUTOMOC ON)
polewright_target(polewright_parts
    SOURCES model/audio_runner.cpp model/background_jobs.cpp model/comparison.cpp model/design_memo.cpp
            model/document.cpp model/finished_designs.cpp model/measure_setup.cpp model/project_store.cpp
            widgets/device_box.cpp widgets/level_meter.cpp widgets/notice.cpp widgets/option_form.cpp
            widgets/page_layout.cpp widgets/response_plot.cpp widgets/rows_table.cpp
            files/file_opener.cpp files/file_reader.cpp files/import_dialog.cpp files/project_actions.cpp
            files/recent_files.cpp files/report_writer.cpp
    PUBLIC polewright_figures polewright_audio)

polewright_target(polewright_ui
    SOURCES measure/calibration_form.cpp measure/device_step.cpp measure/level_step.cpp measure/measure_page.cpp
            measure/position_step.cpp
            inspect/alignment_panel.cpp inspect/gate_handles.cpp inspect/inspect_page.cpp inspect/view_form.cpp
            inspect/view_panel.cpp
            target/shape_form.cpp target/target_page.cpp
            equalize/design_form.cpp equalize/equalize_page.cpp equalize/filter_list.cpp equalize/filter_views.cpp
            equalize/method_grid.cpp equalize/method_table.cpp equalize/methods_view.cpp equalize/pole_editor.cpp
            equalize/result_view.cpp
            listen/abx_panel.cpp listen/compare_panel.cpp listen/listen_page.cpp listen/preview_player.cpp
            listen/source_form.cpp listen/transport_bar.cpp listen/verify_panel.cpp
            lab/input_panel.cpp lab/lab_draft.h lab/lab_form.cpp lab/lab_page.cpp lab/project_paths.cpp
            lab/result_panel.cpp lab/slider_bank.cpp
            export/export_page.cpp export/player_form.cpp
            window/activity_bar.cpp window/help_window.cpp window/main_menus.cpp window/main_window.cpp
            window/speaker_list.cpp window/theme.cpp window/welcome_page.cpp window/window_layout.cpp
    PUBLIC polewright_parts
    PRIVATE Qt6::Svg)

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(polewright_ui manual
    PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual} ${PROJECT_SOURCE_DIR}/packaging/icons/polewright.svg)
