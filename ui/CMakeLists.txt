add_subdirectory(plot)

polewright_target(polewright_figures
    FOLDERS figures figures/views language report
    PUBLIC polewright_plot polewright_export polewright_project)

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent)
qt_add_resources(polewright_figures translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})

set(CMAKE_AUTOMOC ON)
polewright_target(polewright_parts
    FOLDERS files model widgets
    PUBLIC polewright_figures polewright_audio)

polewright_target(polewright_ui
    FOLDERS equalize export inspect lab listen measure target window
    PUBLIC polewright_parts
    PRIVATE Qt6::Svg)

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(polewright_ui manual
    PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual} ${PROJECT_SOURCE_DIR}/packaging/icons/polewright.svg)
