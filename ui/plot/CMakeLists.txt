set(POLEWRIGHT_PLOT auto CACHE STRING "The library that draws the plots: auto, qwt or qcustomplot")
set_property(CACHE POLEWRIGHT_PLOT PROPERTY STRINGS auto qwt qcustomplot)
if(NOT POLEWRIGHT_PLOT MATCHES "^(auto|qwt|qcustomplot)$")
    message(FATAL_ERROR "POLEWRIGHT_PLOT is '${POLEWRIGHT_PLOT}'. Choose auto, qwt or qcustomplot.")
endif()

if(NOT POLEWRIGHT_PLOT STREQUAL "qcustomplot")
    list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/canvas)
    find_package(Qwt QUIET)
endif()
if(Qwt_FOUND)
    message(STATUS "Plots are drawn by Qwt: ${Qwt_LIBRARY}")
    set(canvas canvas/qwt_canvas.cpp)
    set(canvas_library Qwt::Qwt)
elseif(POLEWRIGHT_PLOT STREQUAL "qwt")
    message(FATAL_ERROR "Qwt for Qt 6 was not found. Install it, or name its folder with -DQwt_ROOT=.")
else()
    find_package(QCustomPlotQt6 QUIET)
    if(NOT QCustomPlotQt6_FOUND)
        message(FATAL_ERROR "Polewright needs Qwt 6.2 or QCustomPlot 2.1 for Qt 6. Install one and try again:\n"
                            "  apt install libqcustomplot-dev | dnf install qwt-qt6-devel | brew install qwt\n")
    endif()
    if(POLEWRIGHT_PLOT STREQUAL "auto")
        message(STATUS "No Qwt for Qt 6 was found, so plots are drawn by QCustomPlot")
    endif()
    set(canvas canvas/qcustomplot_canvas.cpp)
    set(canvas_library QCustomPlotQt6::QCustomPlotQt6)
endif()

set(CMAKE_AUTOMOC ON)
set_source_files_properties(${canvas} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # The lint reads it by itself.
polewright_target(polewright_plot
    FOLDERS .
    SOURCES ${canvas}
    PUBLIC Qt6::Widgets
    PRIVATE ${svg_library} ${canvas_library})
