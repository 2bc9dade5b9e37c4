# One folder with both programs and every library that they load, in an NSIS installer.
set(documents_folder doc)
include(${CMAKE_CURRENT_LIST_DIR}/resources.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/installer.cmake)

install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${documents_folder} RENAME LICENSE.txt)
if(NOT QT6_IS_SHARED_LIBS_BUILD)
    install(TARGETS polewright polewright-cli RUNTIME DESTINATION bin)
    return()
endif()
install(TARGETS polewright polewright-cli RUNTIME_DEPENDENCY_SET libraries RUNTIME DESTINATION bin)

# The window draws its own style and only PNG and SVG, so it needs no other plug-in.
install(IMPORTED_RUNTIME_ARTIFACTS Qt6::QWindowsIntegrationPlugin
        RUNTIME_DEPENDENCY_SET libraries LIBRARY DESTINATION bin/platforms)
install(RUNTIME_DEPENDENCY_SET libraries
        DIRECTORIES $<TARGET_FILE_DIR:Qt6::Core>
        PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-"
        POST_EXCLUDE_REGEXES "[/\\\\][Ss]ystem32[/\\\\]"
        RUNTIME DESTINATION bin)
include(InstallRequiredSystemLibraries)
