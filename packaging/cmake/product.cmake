# How the packages describe Polewright. The version and the summary are those of project().
set(POLEWRIGHT_ID org.polewright.Polewright)
set(POLEWRIGHT_AUTHORS "The Polewright developers")
set(POLEWRIGHT_MIME_TYPE application/x-polewright-project)

# The package formats insist on both. These are reserved names that lead nowhere, until a publisher's environment
# gives real ones.
set(POLEWRIGHT_HOMEPAGE https://polewright.example)
set(POLEWRIGHT_CONTACT maintainers@polewright.example)
foreach(name POLEWRIGHT_HOMEPAGE POLEWRIGHT_CONTACT)
    if(NOT "$ENV{${name}}" STREQUAL "")
        set(${name} $ENV{${name}})
    endif()
endforeach()

# SOURCE_DATE_EPOCH overrides the clock, for a build that repeats exactly.
string(TIMESTAMP POLEWRIGHT_DATE "%Y-%m-%d" UTC)
string(TIMESTAMP POLEWRIGHT_MAIL_DATE "%a, %d %b %Y 00:00:00 +0000" UTC)

set(CPACK_PACKAGE_NAME Polewright)
set(CPACK_PACKAGE_VENDOR ${POLEWRIGHT_AUTHORS})
set(CPACK_PACKAGE_CONTACT "${POLEWRIGHT_AUTHORS} <${POLEWRIGHT_CONTACT}>")
set(CPACK_PACKAGE_HOMEPAGE_URL ${POLEWRIGHT_HOMEPAGE})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)
