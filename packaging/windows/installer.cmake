# CPack writes the NSIS script, with the Start menu entry and the uninstaller. The file type is ours to add.
set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Polewright)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Polewright) # Without the version, so that an upgrade finds the old one.
set(CPACK_PACKAGE_EXECUTABLES polewright Polewright)
set(CPACK_NSIS_INSTALL_ROOT "$PROGRAMFILES64")
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MUI_ICON ${icons_folder}/polewright.ico)
set(CPACK_NSIS_MUI_UNIICON ${icons_folder}/polewright.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME "bin\\polewright.exe")
set(CPACK_NSIS_URL_INFO_ABOUT ${POLEWRIGHT_HOMEPAGE})

cmake_path(NATIVE_PATH CMAKE_CURRENT_LIST_DIR here)
set(CPACK_NSIS_DEFINES "!addincludedir \"${here}\"\n!include file_type.nsh")
if(MINGW) # Like the programs, it then runs on a Wine that has only 64 bits. The usual NSIS for Windows cannot.
    string(PREPEND CPACK_NSIS_DEFINES "Target amd64-unicode\n")
endif()
# CPack leaves the vendor's empty key in the registry.
string(APPEND CPACK_NSIS_DEFINES
       "\nFunction un.onUninstSuccess\nDeleteRegKey /ifempty SHCTX \"Software\\${CPACK_PACKAGE_VENDOR}\"\nFunctionEnd")
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS "!insertmacro AddProjectFileType")
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "!insertmacro RemoveProjectFileType")

set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/sign.cmake)
set(CPACK_POST_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/sign.cmake)
