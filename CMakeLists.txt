cmake_minimum_required(VERSION 3.25)
project(Polewright VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Measure loudspeakers and rooms, and design their equalizers")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(packaging/cmake/product.cmake)
include(packaging/cmake/targets.cmake)
include(packaging/cmake/dependencies.cmake)

add_subdirectory(core)
add_subdirectory(audio)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)

option(BUILD_TESTING "Build the tests and the benchmarks" ON)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
