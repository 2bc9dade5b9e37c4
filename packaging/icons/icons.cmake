# Every system's icons are drawn from the one SVG file, into ${icons_folder}.
if(POLEWRIGHT_ICONS) # Another build has drawn them, since this one's programs cannot run here.
    set(icons_folder ${POLEWRIGHT_ICONS})
    add_custom_target(icons)
    return()
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
polewright_target(draw_icons PROGRAM SOURCES icons/draw_icons.cpp PRIVATE Qt6::Svg)

set(icons_folder ${CMAKE_CURRENT_BINARY_DIR}/icons)
set(icon_drawing ${CMAKE_CURRENT_LIST_DIR}/polewright.svg)
add_custom_command(
    OUTPUT ${icons_folder}/polewright.ico ${icons_folder}/polewright.icns
    COMMAND draw_icons ${icon_drawing} ${icons_folder}
    DEPENDS draw_icons ${icon_drawing}
    VERBATIM)
add_custom_target(icons ALL DEPENDS ${icons_folder}/polewright.ico)
add_dependencies(programs icons)
