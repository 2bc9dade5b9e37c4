add_subdirectory(plot)

polewright_target(polewright_figures
    FOLDERS figures language report
    PUBLIC polewright_plot polewright_export polewright_project)

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent)
qt_add_resources(polewright_figures translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})

# Qt's own buttons and dialogs in the same languages, so that the programs need no file beside them.
cmake_path(APPEND QT6_INSTALL_PREFIX ${QT6_INSTALL_TRANSLATIONS} OUTPUT_VARIABLE qt_translations)
if(CMAKE_CROSSCOMPILING)
    set(qt_translations ${QT_HOST_PATH}/${QT6_HOST_INFO_TRANSLATIONSDIR})
endif()
list(TRANSFORM catalogues REPLACE ".*/polewright_(.+)\\.ts" "${qt_translations}/qtbase_\\1.qm" OUTPUT_VARIABLE wanted)
file(GLOB qt_catalogues ${wanted})
if(qt_catalogues)
    qt_add_resources(polewright_figures qt_translations
        PREFIX /qt-translations BASE ${qt_translations} FILES ${qt_catalogues})
else()
    message(STATUS "Qt's translations were not found, so its dialogs stay in English (apt install qt6-translations-l10n)")
endif()

set(CMAKE_AUTOMOC ON)
polewright_target(polewright_parts
    FOLDERS files model preview widgets
    PUBLIC polewright_figures polewright_audio)

polewright_target(polewright_ui
    FOLDERS equalize export inspect lab listen measure system target window workbench
    PUBLIC polewright_parts
    PRIVATE ${svg_library})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(polewright_ui manual
    PREFIX / BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/packaging/icons/polewright.svg)
if(NOT POLEWRIGHT_SVG)
    qt_add_resources(polewright_ui icon PREFIX /icons BASE ${POLEWRIGHT_ICONS} FILES ${POLEWRIGHT_ICONS}/256.png)
endif()
