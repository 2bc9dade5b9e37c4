# What is installed beside the two programs, and how CPack wraps it for each system.
include(GNUInstallDirs)
include(cmake/notices.cmake)
include(icons/icons.cmake)

# Each sets documents_folder.
if(WIN32)
    include(windows/windows.cmake)
elseif(APPLE)
    include(macos/macos.cmake)
elseif(POLEWRIGHT_PORTABLE)
    include(portable/portable.cmake)
else()
    include(linux/linux.cmake)
endif()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${documents_folder}/manual)
polewright_install_notices(${documents_folder}/notices)
include(CPack)
