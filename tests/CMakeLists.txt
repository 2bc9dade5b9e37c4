include(support/tests.cmake)

polewright_target(test_support
    SOURCES support/filters.cpp support/fixtures.cpp support/rigs.cpp support/test_main.cpp
    PUBLIC polewright_export polewright_project polewright_audio Qt6::Test Qt6::Widgets)
target_compile_definitions(test_support PRIVATE POLEWRIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

polewright_tests(core_tests
    SOURCES core/base/base_test.cpp core/signal/numerics_test.cpp core/signal/smoothing_test.cpp
            core/signal/timing_test.cpp core/signal/window_test.cpp core/filter/parallel_filter_test.cpp
            core/filter/cascade_test.cpp core/filter/engine_test.cpp core/measure/deconvolution_test.cpp
            core/acoustics/alignment_test.cpp core/acoustics/curves_test.cpp core/acoustics/room_test.cpp
    PRIVATE test_support hwy::hwy)

polewright_tests(design_tests
    SOURCES core/design/fit_test.cpp core/design/limits_test.cpp core/design/methods_test.cpp
            core/design/optimizer_test.cpp core/design/phase_test.cpp core/design/preparation_test.cpp
            core/design/random_rooms_test.cpp core/design/refit_test.cpp core/design/seats_test.cpp
            core/design/edited_poles_test.cpp core/design/explanation_test.cpp
            core/lab/convert_test.cpp core/lab/identify_test.cpp core/lab/mimo_test.cpp core/lab/model_test.cpp
    PRIVATE test_support)

polewright_tests(io_tests
    SOURCES core/io/filter_file_test.cpp core/io/sound_file_test.cpp core/io/table_test.cpp core/io/take_record_test.cpp
            core/io/import/equalizer_test.cpp core/io/import/impulse_test.cpp core/io/import/table_forms_test.cpp
            core/io/project/project_test.cpp core/io/apply_test.cpp core/io/export/formats_test.cpp core/io/export/strict_readers.cpp
    PRIVATE test_support PkgConfig::SndFile PkgConfig::Zip)

polewright_tests(audio_tests
    SOURCES audio/devices_test.cpp audio/measure_test.cpp audio/mended_test.cpp audio/named_test.cpp
            audio/preview_test.cpp
    PRIVATE test_support)

# Apart from the others, since it replaces operator new.
polewright_tests(callback_tests SOURCES audio/callback_test.cpp support/allocation_count.cpp PRIVATE test_support)

# The callback's own sources are compiled again here, so that the thread sanitizer sees them in every test run.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
polewright_target(hand_off_test PROGRAM
    SOURCES audio/hand_off_test.cpp ../audio/take/capture_queue.cpp ../audio/take/player.cpp
            ../audio/preview/crossfader.cpp ../audio/preview/output_stage.cpp ../audio/preview/preview_callback.cpp
    PRIVATE polewright_measure polewright_filter)
add_test(NAME hand_off_test COMMAND hand_off_test)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT POLEWRIGHT_SANITIZE)
    target_compile_options(hand_off_test PRIVATE -fsanitize=thread -g1)
    target_link_options(hand_off_test PRIVATE -fsanitize=thread)
endif()

polewright_tests(ui_tests
    SOURCES ui/plot/plot_test.cpp ui/background_jobs_test.cpp ui/main_window_test.cpp ui/measure_page_test.cpp
            ui/listen_page_test.cpp ui/project_window_test.cpp ui/beginner_test.cpp ui/equalize_page_test.cpp
            ui/habits_test.cpp ui/inspect_page_test.cpp ui/interruption_test.cpp ui/language_test.cpp
            ui/lab_page_test.cpp
    PRIVATE test_support polewright_ui)

polewright_tests(app_tests
    SOURCES app/program.cpp app/bad_input_test.cpp app/commands_test.cpp app/loopback_test.cpp
            app/measuring_test.cpp app/players_test.cpp app/playing_test.cpp
            app/files_test.cpp app/real_files_test.cpp app/real_designs_test.cpp app/real_recordings_test.cpp
            app/analyze_test.cpp app/matrix_test.cpp app/real_lab_test.cpp
    PRIVATE test_support)
target_compile_definitions(app_tests PRIVATE POLEWRIGHT_CLI="$<TARGET_FILE:polewright-cli>")
add_dependencies(app_tests polewright-cli)

# The fuzz targets are run by hand (see fuzz/run.sh), and only compiled here.
polewright_target(fuzz_targets SOURCES fuzz/parsers.cpp PRIVATE polewright_project)

# The Qwt back end, on its own against Qt 5: Debian 12 has no Qwt for Qt 6.
find_library(QWT_QT5_LIBRARY qwt-qt5)
if(QWT_QT5_LIBRARY)
    include(ExternalProject)
    ExternalProject_Add(plot_qt5
        SOURCE_DIR ${CMAKE_CURRENT_SOURCE_DIR}/ui/plot
        BINARY_DIR ${PROJECT_BINARY_DIR}/qt5
        CMAKE_ARGS -DCMAKE_BUILD_TYPE=${CMAKE_BUILD_TYPE} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
                   -DPOLEWRIGHT_WERROR=${POLEWRIGHT_WERROR}
        BUILD_ALWAYS ON
        INSTALL_COMMAND "")
    add_test(NAME plot_test_on_qwt COMMAND ${PROJECT_BINARY_DIR}/qt5/tests/plot_tests plot_test)
else()
    message(STATUS "No Qwt for Qt 5 was found, so that back end is not tested (apt install libqwt-qt5-dev)")
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND)
    polewright_target(benchmarks PROGRAM
        SOURCES bench/design_bench.cpp bench/files_bench.cpp bench/kernel_bench.cpp bench/measure_bench.cpp
        PRIVATE polewright_project hwy::hwy benchmark::benchmark_main)
    polewright_target(window_benchmarks PROGRAM SOURCES bench/window_bench.cpp
        PRIVATE polewright_ui Qt6::Test benchmark::benchmark)
endif()
