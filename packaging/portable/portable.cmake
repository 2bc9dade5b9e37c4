# One folder that runs from anywhere, on any x86-64 Linux with glibc 2.28 or later.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(documents_folder doc)
set_target_properties(polewright polewright-cli PROPERTIES INSTALL_RPATH "$ORIGIN/../lib")
install(TARGETS polewright polewright-cli)
foreach(program polewright polewright-cli)
    install(PROGRAMS ${here}/launcher.sh DESTINATION . RENAME ${program})
endforeach()
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${documents_folder})
install(FILES ${here}/fonts.conf ${icon_drawing} DESTINATION share)
install(DIRECTORY /usr/share/fonts/truetype/dejavu/ DESTINATION share/fonts
        FILES_MATCHING REGEX "DejaVuSans(-Bold|Mono)?\\.ttf")
install(CODE "execute_process(COMMAND python3 -B \"${here}/gather.py\" \"$ENV{POLEWRIGHT_CONDA}\"
                                      \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}\" COMMAND_ERROR_IS_FATAL ANY)")

set(CPACK_GENERATOR TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_FILE_NAME polewright-${PROJECT_VERSION}-linux-x86_64)
