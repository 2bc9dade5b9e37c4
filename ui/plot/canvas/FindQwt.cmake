# Defines Qwt::Qwt for Qt 6. Qwt_ROOT names a hand-built one.
find_package(unofficial-qwt QUIET) # vcpkg's, which knows what a static Qwt needs beside itself.
if(TARGET unofficial::qwt::qwt)
    set(Qwt_FOUND TRUE)
    set(Qwt_LIBRARY unofficial::qwt::qwt)
    # Its target names the folder above the headers.
    find_path(Qwt_INCLUDE_DIR qwt_plot.h PATH_SUFFIXES qwt REQUIRED)
    add_library(Qwt::Qwt INTERFACE IMPORTED GLOBAL)
    target_link_libraries(Qwt::Qwt INTERFACE ${Qwt_LIBRARY})
    target_include_directories(Qwt::Qwt INTERFACE ${Qwt_INCLUDE_DIR})
    return()
endif()

find_library(Qwt_LIBRARY NAMES qwt-qt6 qwt)
find_path(Qwt_INCLUDE_DIR qwt_plot.h PATH_SUFFIXES qt6/qwt qwt-qt6 qwt qwt6 qwt.framework/Headers)

# A library that is named just "qwt" may be built for another Qt, which shows in what it links to.
set(Qwt_FITS_QT TRUE)
if(Qwt_LIBRARY AND NOT IS_DIRECTORY ${Qwt_LIBRARY})
    file(STRINGS ${Qwt_LIBRARY} linked REGEX "Qt[0-9]Core" LIMIT_COUNT 1)
    if(linked AND NOT linked MATCHES "Qt6Core")
        set(Qwt_FITS_QT FALSE)
    endif()
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Qwt REQUIRED_VARS Qwt_LIBRARY Qwt_INCLUDE_DIR Qwt_FITS_QT)
if(Qwt_FOUND AND NOT TARGET Qwt::Qwt)
    add_library(Qwt::Qwt INTERFACE IMPORTED GLOBAL)
    target_link_libraries(Qwt::Qwt INTERFACE ${Qwt_LIBRARY})
    target_include_directories(Qwt::Qwt INTERFACE ${Qwt_INCLUDE_DIR})
    target_compile_definitions(Qwt::Qwt INTERFACE $<$<PLATFORM_ID:Windows>:QWT_DLL>)
endif()
