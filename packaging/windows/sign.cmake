# CPack runs this before it wraps the programs, and again on the installer. Without a certificate it does nothing.
if("$ENV{WINDOWS_CERTIFICATE_FILE}" STREQUAL "")
    return()
endif()
set(files ${CPACK_PACKAGE_FILES})
if(files MATCHES "\\.zip$") # Its programs are signed already.
    return()
endif()
if(NOT files)
    file(GLOB_RECURSE files ${CPACK_TEMPORARY_DIRECTORY}/polewright*.exe)
endif()
execute_process(
    COMMAND signtool sign /f "$ENV{WINDOWS_CERTIFICATE_FILE}" /p "$ENV{WINDOWS_CERTIFICATE_PASSWORD}" /fd SHA256
            /tr http://timestamp.digicert.com /td SHA256 ${files}
    COMMAND_ERROR_IS_FATAL ANY)
