# What is installed beside the two programs, and how CPack wraps it for each system.
include(GNUInstallDirs)
include(cmake/notices.cmake)
include(icons/icons.cmake)

set(CPACK_PACKAGE_NAME Polewright)
set(CPACK_PACKAGE_VENDOR ${POLEWRIGHT_AUTHORS})
set(CPACK_PACKAGE_CONTACT "${POLEWRIGHT_AUTHORS} <${POLEWRIGHT_CONTACT}>")
set(CPACK_PACKAGE_HOMEPAGE_URL ${POLEWRIGHT_HOMEPAGE})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)

# Each sets documents_folder.
if(WIN32)
    include(windows/windows.cmake)
elseif(APPLE)
    include(macos/macos.cmake)
else()
    include(linux/linux.cmake)
endif()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${documents_folder}/manual)
polewright_install_notices(${documents_folder}/notices)
include(CPack)
