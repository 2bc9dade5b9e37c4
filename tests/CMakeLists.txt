include(support/tests.cmake)

polewright_target(test_support
    FOLDERS support
    PUBLIC polewright_project polewright_audio Qt6::Test Qt6::Widgets)
target_compile_definitions(test_support PRIVATE POLEWRIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

polewright_tests(core_tests
    FOLDERS core/acoustics core/base core/filter core/measure core/signal
    PRIVATE test_support hwy::hwy)

polewright_tests(design_tests FOLDERS core/design core/lab core/workbench PRIVATE test_support)

polewright_tests(io_tests
    FOLDERS core/io core/io/export core/io/import core/io/project
    PRIVATE test_support PkgConfig::SndFile PkgConfig::Zip)

polewright_tests(audio_tests FOLDERS audio PRIVATE test_support)

# Apart from the others, since it replaces operator new.
polewright_tests(callback_tests
    SOURCES audio/callback/callback_test.cpp audio/callback/allocation_count.cpp
    PRIVATE test_support)

# The callback's own sources are compiled again here, so that the thread sanitizer sees them in every test run.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
polewright_target(hand_off_test PROGRAM
    SOURCES audio/callback/hand_off_test.cpp ../audio/take/capture_queue.cpp ../audio/take/player.cpp
            ../audio/preview/crossfader.cpp ../audio/preview/output_stage.cpp ../audio/preview/preview_callback.cpp
            ../audio/preview/clock_follower.cpp
    PRIVATE polewright_measure polewright_filter)
add_test(NAME hand_off_test COMMAND hand_off_test)
set_tests_properties(hand_off_test PROPERTIES ENVIRONMENT POLEWRIGHT_CHECK_PRECONDITIONS=1)
if(LINUX AND NOT POLEWRIGHT_SANITIZE)
    target_compile_options(hand_off_test PRIVATE -fsanitize=thread -g1)
    target_link_options(hand_off_test PRIVATE -fsanitize=thread)
endif()

polewright_tests(ui_tests FOLDERS ui ui/plot docs PRIVATE test_support polewright_ui)
add_dependencies(ui_tests polewright-cli)

polewright_tests(app_tests FOLDERS app PRIVATE test_support)
target_compile_definitions(app_tests PRIVATE POLEWRIGHT_CLI="$<TARGET_FILE:polewright-cli>")
add_dependencies(app_tests polewright-cli)

# Only these two hold a path of this machine. Apart, they do not keep the rest from coming out of ccache.
set_source_files_properties(support/fixtures.cpp app/program.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(LINUX)
    # The tests of the project itself use Debian's Python, which has SciPy.
    function(polewright_script_test script)
        cmake_path(GET script STEM name)
        add_test(NAME ${name} COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
        set_tests_properties(${name} PROPERTIES TIMEOUT 3600
            ENVIRONMENT "POLEWRIGHT_BUILD_DIR=${PROJECT_BINARY_DIR};POLEWRIGHT_CHECK_PRECONDITIONS=1")
    endfunction()
    polewright_script_test(docs/examples_test.py)
    polewright_script_test(docs/pages_test.py)
    polewright_script_test(lint/layout_test.py)
    if(CMAKE_BUILD_TYPE STREQUAL "Release" AND EXISTS /etc/debian_version AND NOT POLEWRIGHT_PORTABLE)
        polewright_script_test(packaging/package_test.py)
    endif()
endif()

# A new build folder knows no times yet, so the long tests are named to start first.
set_tests_properties(real_designs_test PROPERTIES COST 1000)
set_tests_properties(loopback_test methods_test players_test random_bass_test random_rooms_test PROPERTIES COST 100)
if(LINUX)
    set_tests_properties(examples_test PROPERTIES COST 500)
endif()

# The fuzz targets are run by hand (see fuzz/run.sh), and only compiled here.
polewright_target(fuzz_targets SOURCES fuzz/parsers.cpp PRIVATE polewright_project)

if(EXISTS "$ENV{POLEWRIGHT_CONDA}/lib/libqwt.so" AND LINUX AND NOT POLEWRIGHT_PORTABLE AND NOT POLEWRIGHT_SANITIZE)
    include(ExternalProject)
    ExternalProject_Add(plot_on_qwt
        SOURCE_DIR ${CMAKE_CURRENT_SOURCE_DIR}/ui/plot
        BINARY_DIR ${PROJECT_BINARY_DIR}/qwt
        CMAKE_ARGS --toolchain ${PROJECT_SOURCE_DIR}/packaging/portable/conda.cmake
                   -DPOLEWRIGHT_WERROR=${POLEWRIGHT_WERROR}
        BUILD_ALWAYS ON
        INSTALL_COMMAND "")
    add_test(NAME plot_test_on_qwt COMMAND ${PROJECT_BINARY_DIR}/qwt/tests/plot_tests plot_test)
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND AND LINUX)
    polewright_target(benchmarks PROGRAM
        SOURCES bench/design_bench.cpp bench/files_bench.cpp bench/kernel_bench.cpp bench/measure_bench.cpp
                support/shoebox.cpp
        PRIVATE polewright_project hwy::hwy benchmark::benchmark_main)
    polewright_target(window_benchmarks PROGRAM SOURCES bench/window_bench.cpp support/shoebox.cpp
        PRIVATE polewright_ui Qt6::Test benchmark::benchmark)
endif()
