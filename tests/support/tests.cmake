# polewright_tests(NAME ...) takes what polewright_target does, builds one program, and makes a test of each *_test.cpp.
function(polewright_tests target)
    set(CMAKE_AUTOMOC ON)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/tests)
    polewright_target(${target} PROGRAM ${ARGN})
    if(NOT MSVC) # The tests' own code takes longer to optimize than to run.
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_test(NAME ${name} COMMAND ${target} ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 3600 SKIP_RETURN_CODE 77)
        if(NOT LINUX AND target STREQUAL "ui_tests")
            set_tests_properties(${name} PROPERTIES RESOURCE_LOCK unsaved_work) # They share its folder.
        endif()
    endforeach()
endfunction()
