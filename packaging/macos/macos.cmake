# A bundle with both programs, in a disk image. The macos preset links every library statically, Qt too, so the
# bundle needs no frameworks. With shared libraries it runs only on the machine that built it.
set(contents Polewright.app/Contents)
set(documents_folder ${contents}/Resources)

# build/bin keeps plain programs, as on the other systems; the bundle is laid out as they are installed.
set_target_properties(polewright polewright-cli PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS polewright polewright-cli RUNTIME DESTINATION ${contents}/MacOS)
configure_file(${CMAKE_CURRENT_LIST_DIR}/Info.plist.in ${CMAKE_CURRENT_BINARY_DIR}/Info.plist @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/Info.plist DESTINATION ${contents})
install(FILES ${icons_folder}/polewright.icns ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${contents}/Resources)

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME Polewright)
set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF) # The GPL asks for no consent to run a program.
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/sign.cmake)
