# CPack runs this on the finished bundle. Without an identity the signature is ad hoc, which still carries the
# entitlement: under the hardened runtime, a program without it records silence.
set(signature --sign -)
if(NOT "$ENV{MACOS_SIGNING_IDENTITY}" STREQUAL "")
    set(signature --sign "$ENV{MACOS_SIGNING_IDENTITY}" --timestamp)
endif()

file(GLOB_RECURSE command_line ${CPACK_TEMPORARY_DIRECTORY}/polewright-cli)
cmake_path(SET bundle NORMALIZE ${command_line}/../../..)
# From the inside out, since the bundle's seal covers the command line's.
foreach(part ${command_line} ${bundle})
    execute_process(
        COMMAND codesign --force --options runtime --entitlements ${CMAKE_CURRENT_LIST_DIR}/entitlements.plist
                ${signature} ${part}
        COMMAND_ERROR_IS_FATAL ANY)
endforeach()
