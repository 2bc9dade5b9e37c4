# The files that a Linux desktop looks for, and the Debian package.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(made ${CMAKE_CURRENT_BINARY_DIR}/linux)
set(share ${CMAKE_INSTALL_DATADIR})
set(documents_folder ${share}/doc/polewright)

# A library from outside the system's folders, such as a hand-built Qwt, is still found after the install.
set_target_properties(polewright polewright-cli PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS polewright polewright-cli)
# Debian strips the compiler's note too.
install(CODE "if(CMAKE_INSTALL_DO_STRIP)
    execute_process(COMMAND \"${CMAKE_STRIP}\" --remove-section=.comment polewright polewright-cli
                    WORKING_DIRECTORY \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}\")
endif()")

foreach(name application.desktop file-type.xml metainfo.xml changelog copyright polewright.1)
    configure_file(${here}/${name}.in ${made}/${name} @ONLY)
endforeach()
install(FILES ${made}/application.desktop DESTINATION ${share}/applications RENAME ${POLEWRIGHT_ID}.desktop)
install(FILES ${made}/file-type.xml DESTINATION ${share}/mime/packages RENAME ${POLEWRIGHT_ID}.xml)
install(FILES ${made}/metainfo.xml DESTINATION ${share}/metainfo RENAME ${POLEWRIGHT_ID}.metainfo.xml)
install(FILES ${made}/copyright DESTINATION ${documents_folder})

install(FILES ${icon_drawing} DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${POLEWRIGHT_ID}.svg)
foreach(size 16 24 32 48 64 128 256)
    install(FILES ${icons_folder}/${size}.png DESTINATION ${share}/icons/hicolor/${size}x${size}/apps
            RENAME ${POLEWRIGHT_ID}.png)
endforeach()

# The man pages and the completions are written from the table of commands, so they cannot fall behind it.
add_custom_command(
    OUTPUT ${made}/reference/polewright-cli.bash
    COMMAND ${CMAKE_COMMAND} -E rm -rf reference
    COMMAND ${CMAKE_COMMAND} -E make_directory reference/man1
    COMMAND write_reference reference ${POLEWRIGHT_DATE}
    COMMAND ${CMAKE_COMMAND} -E copy polewright.1 reference/man1
    COMMAND ${CMAKE_COMMAND} -E copy changelog reference
    COMMAND gzip -9nr reference/man1 reference/changelog
    DEPENDS write_reference ${made}/polewright.1 ${made}/changelog
    WORKING_DIRECTORY ${made}
    VERBATIM)
add_custom_target(reference ALL DEPENDS ${made}/reference/polewright-cli.bash)
add_dependencies(programs reference)
install(DIRECTORY ${made}/reference/man1 TYPE MAN)
install(FILES ${made}/reference/changelog.gz DESTINATION ${documents_folder})
install(FILES ${made}/reference/polewright-cli.bash DESTINATION ${share}/bash-completion/completions
        RENAME polewright-cli)
install(FILES ${made}/reference/polewright-cli.zsh DESTINATION ${share}/zsh/vendor-completions RENAME _polewright-cli)
install(FILES ${made}/reference/polewright-cli.fish DESTINATION ${share}/fish/vendor_completions.d)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
file(READ ${here}/description.txt CPACK_DEBIAN_PACKAGE_DESCRIPTION)
# dpkg-shlibdeps finds the libraries. It cannot see what Qt loads later: its plug-ins and a font.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, hicolor-icon-theme")
# ALSA's own "default" reaches a desktop's sound server through these.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libasound2-plugins | pipewire-alsa, qt6-wayland")
